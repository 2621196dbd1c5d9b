import { AmbiguousInput, InvalidInput } from '../../http/errors/errors.js';
import { Draft } from '../draft.js';
import { Findings } from '../findings.js';
import { type ImportOptions, turnPairsToFit } from '../import-options.js';
import { checkColumnsOption } from '../sheets/claims.js';
import { planSheets } from '../sheets/read-sheets.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { isDaylio } from './daylio.js';
import { uprightTablesIn } from './read-table.js';

/** How well a table can be read, from worst to best. */
export enum Fit {
  None,
  /** It has columns that somebody could say are its habits, or its dates. */
  Maybe,
  /** It has dates, and something that happened on them. A question may still be open. */
  Good,
}

/** Tries tables out, and keeps nothing of them. All that it tries count toward the same limits. */
export class Trial {
  private readonly scratch: Draft;

  constructor(options: ImportOptions) {
    this.scratch = new Draft(options, new Findings());
  }

  /** By its first rows. It must have the columns that the option names. */
  fitOfStart(table: Table): Promise<Fit> {
    return this.fit(table, table.sample, true);
  }

  /** As one of several that are read together. */
  async fitOfWhole(table: Table): Promise<Fit> {
    const rows = await table.rows(this.scratch, {
      ragged: true,
      stacked: true,
      entriesIn: () => 0,
    });
    return this.fit(table, rows, false);
  }

  private async fit(table: Table, rows: Row[], needsItsColumns: boolean): Promise<Fit> {
    const { scratch } = this;
    turnPairsToFit(scratch.options, table.keys);
    if (isDaylio(table, scratch.options)) return Fit.Good;
    // What was wrong with the last table must not count against this one.
    scratch.findings = new Findings();
    try {
      const parts = await uprightTablesIn(table, rows, scratch);
      if (needsItsColumns)
        checkColumnsOption(
          parts.map((part) => part.table),
          scratch,
        );
      const plans = await planSheets(parts, scratch);
      return plans.some(({ dated }) => dated.length > 0) ? Fit.Good : Fit.None;
    } catch (error) {
      if (error instanceof UnknownLayout) return error.choices.length > 0 ? Fit.Maybe : Fit.None;
      // A list of habits with the day on which each began is no log.
      if (error instanceof AmbiguousInput)
        return error.choices[0]?.value.endsWith(':occurredAt') ? Fit.Maybe : Fit.Good;
      if (error instanceof InvalidInput) return Fit.None;
      throw error;
    }
  }
}
