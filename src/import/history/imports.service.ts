import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database.js';
import type { Import } from '../../database/entities/import.entity.js';
import { noSuch } from '../../http/errors/errors.js';
import type { Page, PageQuery } from '../../http/paging/page.dto.js';
import type { WriteQuery } from '../../http/validation/query.dto.js';
import type { Viewer } from '../../http/viewer.js';
import { JournalWriter } from '../../store/journal-writer.js';
import { ImportUndoer } from './import-undoer.js';
import type { UndoResultDto } from './imports.dto.js';
import { ImportsRepository } from './imports.repository.js';

@Injectable()
export class ImportsService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly imports: ImportsRepository,
    private readonly undoer: ImportUndoer,
  ) {}

  list(viewer: Viewer, query: PageQuery): Promise<Page<Import>> {
    return this.database.readAs(viewer, (ctx) => this.imports.findPage(ctx, query));
  }

  undo(viewer: Viewer, id: string, options: WriteQuery): Promise<UndoResultDto> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      if (!(await this.imports.exists(ctx, id))) throw noSuch('import');
      return this.undoer.undo({ ...ctx, importId: id });
    });
  }
}
