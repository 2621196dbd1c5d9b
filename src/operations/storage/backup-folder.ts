import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { extensionFor, moveIntoPlace } from '../../database/backup/archive.js';

/** BACKUP_DIR, as one database sees it. Whatever is not of its series, it leaves alone. */
export class BackupFolder {
  private readonly backupName: RegExp;
  private readonly draftPrefix: string;
  private readonly extension: string;

  constructor(
    private readonly path: string,
    private readonly series: string,
    recipients: string[],
  ) {
    this.extension = extensionFor(recipients);
    // Plain ones give way to encrypted ones. Without recipients, an .age file is the operator's own.
    const extensions = [this.extension, extensionFor([])].join('|').replaceAll('.', '\\.');
    this.backupName = new RegExp(
      `^habit-journal-\\d{4}-\\d\\d-\\d\\dT\\d{6}Z-${series}(${extensions})$`,
    );
    this.draftPrefix = `.habit-journal-${series}-draft-`;
  }

  has(startedAt: string): boolean {
    return existsSync(join(this.path, this.nameOf(startedAt)));
  }

  /** A file gets a backup's name only once `write` has succeeded. Resolves to that name. */
  async add(startedAt: string, write: (file: string) => Promise<void>): Promise<string> {
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    // A crash leaves a draft behind, which may hold every diary.
    await this.removeDrafts();
    const name = this.nameOf(startedAt);
    const drafts = await mkdtemp(join(this.path, this.draftPrefix));
    try {
      await write(join(drafts, name));
      await moveIntoPlace(join(drafts, name), join(this.path, name));
      return name;
    } finally {
      await rm(drafts, { recursive: true, force: true });
    }
  }

  /** `newest` stays in any case: after a clock was wrong, older ones can have later names. */
  async keepOnly(count: number, newest: string): Promise<void> {
    const others = (await this.list()).filter((name) => name !== newest);
    for (const name of others.slice(count - 1)) await rm(join(this.path, name), { force: true });
  }

  private nameOf(startedAt: string): string {
    return `habit-journal-${startedAt.replace(/:|\.\d+/g, '')}-${this.series}${this.extension}`;
  }

  /** Newest first. */
  private async list(): Promise<string[]> {
    const entries = await readdir(this.path, { withFileTypes: true });
    const backups = entries.filter((entry) => entry.isFile() && this.backupName.test(entry.name));
    return backups
      .map(({ name }) => name)
      .sort()
      .reverse();
  }

  private async removeDrafts(): Promise<void> {
    for (const name of await readdir(this.path)) {
      if (!name.startsWith(this.draftPrefix)) continue;
      await rm(join(this.path, name), { recursive: true, force: true });
    }
  }
}
