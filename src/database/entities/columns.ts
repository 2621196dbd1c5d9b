import { Column, type ColumnOptions } from 'typeorm';
import { MAX_AMOUNT } from '../../common/amounts.js';
import { NAME_LENGTH } from '../../common/text/names.js';
import { problemWithStoredDay, timestamp } from '../../common/time/day.js';
import { ApiRules, type ColumnRules } from './api-rules.decorator.js';
import { newId } from './new-id.js';

export const ID = { type: 'varchar', length: 36 } satisfies ColumnOptions;
export const NAME = { type: 'varchar', length: NAME_LENGTH } satisfies ColumnOptions;
/** A folded name. Folding can turn one code point into three. */
export const NAME_KEY = { type: 'varchar', length: 3 * NAME_LENGTH } satisfies ColumnOptions;
/** SHA-256, in base64url. */
export const HASH = { type: 'varchar', length: 43 } satisfies ColumnOptions;
/** ISO text in UTC. Date columns lose milliseconds and follow the process's time zone. */
export const TIMESTAMP = { type: 'varchar', length: 24 } satisfies ColumnOptions;

/** A day on its user's own calendar, as YYYY-MM-DD. */
export const DATE = { type: 'varchar', length: 10 } satisfies ColumnOptions;
export const DATE_RULES: ColumnRules = { format: 'date', check: problemWithStoredDay };

/** Both databases give it back as it was stored. Sums are made in `common/amounts.ts`, never in SQL. */
export const AMOUNT = { type: 'double', nullable: true } satisfies ColumnOptions;
export const AMOUNT_RULES: ColumnRules = { minimum: 0, maximum: MAX_AMOUNT };

export const RECORD_TYPES = ['trigger', 'behavior', 'entry'] as const;
export type RecordType = (typeof RECORD_TYPES)[number];
/** Text, because MySQL would sort an enum by position and compare it as text. */
export const RECORD_TYPE = { type: 'varchar', length: 8 } satisfies ColumnOptions;

export abstract class Timestamped {
  @Column(TIMESTAMP)
  @ApiRules({ format: 'date-time' })
  createdAt!: string;

  @Column(TIMESTAMP)
  @ApiRules({ format: 'date-time' })
  updatedAt!: string;
}

export type NewRecord = Timestamped & { id: string };

export function newRecord(): NewRecord {
  const now = timestamp();
  return { id: newId(), createdAt: now, updatedAt: now };
}

/** What repositories work out for a trigger or behavior, and no response shows. */
export type DerivedColumn = 'nameKey' | 'searchText' | 'scope' | 'relianceStamp';
