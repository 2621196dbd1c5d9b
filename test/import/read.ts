import { parse } from 'node:querystring';
import { formatMoment } from '../../src/common/time/moment.js';
import { type AmbiguousInput, InvalidInput } from '../../src/http/errors/errors.js';
import type { Viewer } from '../../src/http/viewer.js';
import { Draft, type ParentDraft } from '../../src/import/draft.js';
import { Findings } from '../../src/import/findings.js';
import { readFile } from '../../src/import/formats/read-file.js';
import { importOptions } from '../../src/import/import-options.js';
import type { File } from '../support/importing.js';

/** The readers alone, with no server and no database, for a user in that time zone. */
export function readingIn(timeZone: string) {
  /** What a file is read as: flat rows, oldest first, and each as "2026-03-01 Run" in `days`. */
  async function read(file: File, query = '') {
    const given = parse(query);
    const draft = new Draft(await importOptions({ timeZone } as Viewer, given, []), new Findings());
    const format = await readFile(Buffer.from(file), draft);
    draft.findings.throwIfProblems();
    const rows: any[] = draft.entries
      .toSorted((a, b) => a.moment.instant - b.moment.instant)
      .map(({ trigger, behavior, moment, content }) => ({
        ...content,
        trigger: trigger.fields.name,
        behavior: behavior.fields.name,
        occurredAt: formatMoment(moment),
        timeKnown: moment.timeKnown,
      }));
    const flat = ({ fields, skips, goal, unit }: ParentDraft) => ({ ...fields, skips, goal, unit });
    return {
      format,
      warnings: draft.findings.warnings,
      leftOut: draft.findings.leftOut,
      offered: draft.findings.offered,
      repeated: draft.repeatedEntries,
      cells: draft.cells,
      columns: draft.columns,
      rows,
      days: rows.map(({ occurredAt, behavior }) => `${occurredAt.slice(0, 10)} ${behavior}`).sort(),
      triggers: draft.parents.trigger.map(flat),
      behaviors: draft.parents.behavior.map(flat),
    };
  }

  /** The error that the API would send as a 422. */
  async function refused(file: File, query = '') {
    const outcome = await read(file, query).catch((error: unknown) => error);
    expect(outcome).toBeInstanceOf(InvalidInput);
    return outcome as AmbiguousInput;
  }

  async function refusal(file: File, query = '') {
    const { errors = {} } = (await refused(file, query)).fieldErrors.toAnswer();
    return Object.entries(errors).map(([place, causes]) => `${place} ${String(causes)}`);
  }

  /** What an ambiguous file is offered, each as a query string. */
  async function choices(file: File, query = '') {
    const { choices, message } = await refused(file, query);
    expect(message).toContain(choices[0]!.option);
    return choices.map(({ option, value }) => `${option}=${value}`);
  }

  return { read, refused, refusal, choices };
}
