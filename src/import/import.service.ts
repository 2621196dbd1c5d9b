import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import pLimit from 'p-limit';
import { currentDateOf } from '../common/time/zone.js';
import { newId } from '../database/entities/new-id.js';
import { KeyedQueue } from '../database/keyed-queue.js';
import type { Viewer } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { pauseLimitsAfterTheirRecords } from './amounts/measures.js';
import { Draft } from './draft.js';
import { Findings } from './findings.js';
import { readFile } from './formats/read-file.js';
import { type ImportOptions, importOptions } from './import-options.js';
import type { ImportReportDto } from './import-report.dto.js';
import { DraftWriter } from './storing/draft-writer.js';
import { type Upload, withUpload } from './upload.js';

@Injectable()
export class ImportService {
  /** One upload on disk for each user, and one file in memory for the whole process. */
  private readonly userTurns = new KeyedQueue();
  private readonly memoryTurn = pLimit(1);

  constructor(
    private readonly journal: JournalWriter,
    private readonly drafts: DraftWriter,
  ) {}

  receive(viewer: Viewer, request: Request): Promise<ImportReportDto> {
    return this.userTurns.run(viewer.id, () =>
      withUpload(request, async (upload) => {
        const options = await importOptions(viewer, request.query, upload.fields);
        return this.memoryTurn(() => this.import(viewer, upload, options));
      }),
    );
  }

  // The whole file is read and checked before the transaction begins.
  private async import(
    viewer: Viewer,
    upload: Upload,
    options: ImportOptions,
  ): Promise<ImportReportDto> {
    const draft = new Draft(options, new Findings());
    const format = await readFile(await upload.read(), draft);
    draft.findings.throwIfProblems();
    if (format !== 'json') pauseLimitsAfterTheirRecords(draft, currentDateOf(viewer));
    return this.journal.write(viewer, options, async (ctx) => {
      // Kept apart from the draft's, or a retry after a deadlock would count each warning twice.
      const findings = new Findings();
      const outcome = await this.drafts.store(
        { ...ctx, importId: newId() },
        format,
        draft,
        findings,
      );
      const warnings = [...draft.findings.warnings, ...findings.warnings];
      const warningDetails = [...draft.findings.warningDetails, ...findings.warningDetails];
      const ofDryRun = {
        columns: draft.columns,
        cells: draft.cells,
        doubts: draft.findings.doubts,
        choices: draft.findings.offered,
      };
      const { leftOut } = draft.findings;
      return {
        format,
        ...outcome,
        leftOut,
        warnings,
        warningDetails,
        ...(options.dryRun && ofDryRun),
      };
    });
  }
}
