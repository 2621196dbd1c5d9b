import { fold } from '../../common/text/fold.js';
import { columnChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { isLevelHeader, KNOWN_MOODS, LEVELS } from '../mood-words.js';
import {
  bareKey,
  type ColumnTarget,
  type Field,
  looseTargetOf,
  usualTargetOf,
} from '../tables/headers.js';
import type { MarkReader } from '../tables/marks.js';
import { holdsMostly, isFigure } from '../tables/names.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import type { App } from './apps.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';

/** Who says what a column holds, strongest first. */
const SOURCES = ['option', 'app', 'usual', 'loose'] as const;

export interface Claim {
  target: ColumnTarget;
  by: (typeof SOURCES)[number] | 'layout';
}

/** For a column that holds the dates, or stands beside the table. */
export const IGNORED_COLUMN: Claim = { target: 'ignore', by: 'layout' };

export type Claims = readonly (Claim | undefined)[];

/** Figures about the other columns, which may well be all 0 and 1. */
const SUMMARY_HEADER =
  /^(daily|day|week|weekly|month|monthly|current|best|longest|grand|sub)?(totals?|sum|score|points|streak|count|average|avg|percent|percentage|progress|rate)(done|completed|habits)?$|^(habits|tasks)(done|completed)$|^(userid|day|week|month|year|weekday|dayofweek|isweekend|weekend|alldone|perfectday|id|no|nr|index|#|%|gesamt|summe|итого|合計|合计|합계)$/;

export function isSummaryHeader(header: string): boolean {
  const isNumbering = /[\s_](id|no|nr|number|#)\.?$/i.test(header.slice(-10));
  return isNumbering || SUMMARY_HEADER.test(bareKey(header));
}

/** What each header says, before any cell is looked at. */
export function claimsIn(table: Table, app: App, options: ImportOptions): (Claim | undefined)[] {
  const ofApp = new Map(Object.entries(app.columns ?? {}));
  return table.headers.map((header, column) => {
    const key = table.keys[column] ?? '';
    const targets = [
      table.chosenTarget(column, options),
      ofApp.get(key),
      usualTargetOf(header),
      looseTargetOf(header),
    ];
    const strongest = targets.findIndex(Boolean);
    const [target, by] = [targets[strongest], SOURCES[strongest]];
    return target && by && { target, by };
  });
}

/** After an empty column, a header such as "Habit" or "Date" begins a dashboard or a second table. */
export function withoutDashboard(claims: Claims, table: Table, markOf: MarkReader): Claims {
  const targets = claims.map((claim) => claim?.target);
  const gap = table.headers.indexOf('', Math.max(targets.indexOf('occurredAt'), 1));
  // A range with a last column has said where the table ends.
  if (gap === -1 || Number.isFinite(table.layout.range?.right)) return claims;
  const { sample } = table;
  const hasMarks = (column: number): boolean =>
    sample.some(({ cells }) => markOf(cells[column] ?? ''));
  const isList = targets.slice(0, gap).includes('behavior');
  // An empty column can also stand between the dates and all the rest.
  if (!isList && !targets.slice(0, gap).some((_, column) => hasMarks(column))) return claims;

  const start = claims.findIndex((claim, column) => {
    if (column <= gap || !claim || claim.by === 'option') return false;
    return claim.target === 'occurredAt' || (claim.target === 'behavior' && !hasMarks(column));
  });
  return claims.map((claim, column) => (start !== -1 && column >= start ? IGNORED_COLUMN : claim));
}

/** A column of numbers, percentages or dates names no behaviors, whatever its header hints at. */
export function withoutFigures(claims: Claims, table: Table, rows: Row[]): Claims {
  return claims.map((claim, column) => {
    const isHint = claim?.target === 'behavior' && !isNamedAsBehavior(claim, table, column);
    return isHint && holdsMostly(rows, column, isFigure) ? undefined : claim;
  });
}

/** By the option, by the app that wrote the file, or by its header in so many words. */
export function isNamedAsBehavior(claim: Claim | undefined, table: Table, column: number): boolean {
  if (claim?.target !== 'behavior') return false;
  const isSaid = claim.by === 'option' || claim.by === 'app';
  return isSaid || /^behaviou?r(name)?$/.test(bareKey(table.headerOf(column)));
}

/** Beside a mood's level as a number, a log may have it in words. */
export function withMoodInWords(claims: Claims, table: Table, rows: Row[]): Claims {
  if (claims.some((claim) => claim?.target === 'mood' || claim?.target === 'behavior'))
    return claims;
  const isMood = (cell: string): boolean => KNOWN_MOODS.has(fold(cell)) || LEVELS.has(fold(cell));
  return claims.map((claim, column) =>
    !claim && isLevelHeader(table.keys[column]) && holdsMostly(rows, column, isMood)
      ? { target: 'mood', by: 'loose' }
      : claim,
  );
}

/** The column with the strongest claim. Two of equal strength are a problem, unless both are loose. */
export function columnFor(
  field: Field,
  claims: Claims,
  table: Table,
  { options, findings }: Draft,
): number | undefined {
  for (const source of SOURCES) {
    const [first, second] = claims.flatMap((claim, column) =>
      claim?.target === field && claim.by === source ? column : [],
    );
    if (first === undefined) continue;
    if (second === undefined || source === 'loose') return first;
    const [one, other] = [table.headerOf(first), table.headerOf(second)];
    const both = { target: field, one, other };
    if (table.keys[first] === table.keys[second]) {
      findings.problem(table.headerPlace, LAYOUT_MESSAGES.twoColumnsOfOneName(both));
    } else {
      findings.ask(
        table.headerPlace,
        LAYOUT_MESSAGES.twoColumnsOfOneKind(both),
        [one, other].map((header) =>
          columnChoice(options, header, 'ignore', LAYOUT_MESSAGES.leaveOutColumn({ header })),
        ),
      );
    }
    return first;
  }
  return undefined;
}

/** A header that the option names must be there, or a typing error would pass unseen. */
export function checkColumnsOption(tables: Table[], { options, findings }: Draft): void {
  const [first] = tables;
  if (!first || options.columns.size === 0) return;
  const known = new Set(tables.flatMap((table) => [...table.optionKeys, ...table.otherKeys]));
  for (const key of options.columns.keys()) {
    if (!known.has(key))
      findings.problem(
        { option: 'columns' },
        LAYOUT_MESSAGES.noSuchColumn({ header: key, headers: first.headers.filter(Boolean) }),
      );
  }
  findings.throwIfProblems();
}
