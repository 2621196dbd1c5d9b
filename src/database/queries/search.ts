import type { ObjectLiteral } from 'typeorm';
import { fold, searchTextOf, searchWordsOf } from '../../common/text/fold.js';
import type { Query } from './query.js';

/**
 * SQL for "has every word of `q`", whose parameters it sets. `contains(column)` is the SQL for "holds this word":
 * INSTR and not LIKE, so that % and _ are plain text.
 */
export function hasEveryWord<T extends ObjectLiteral>(
  query: Query<T>,
  q: string,
  condition: (contains: (column: string) => string) => string,
): string {
  const conditions = searchWordsOf(q).map(({ word, replacements }, index) => {
    const parameters = { [`word${index}`]: word };
    let [opening, closing] = ['', ''];
    replacements.forEach(([from, to], step) => {
      const name = `word${index}step${step}`;
      Object.assign(parameters, { [`${name}from`]: from, [`${name}to`]: to });
      opening += 'REPLACE(';
      closing += `, :${name}from, :${name}to)`;
    });
    const contains = (column: string): string =>
      `INSTR(${opening}${column}${closing}, :word${index}) > 0`;
    query.setParameters(parameters);
    return `(${condition(contains)})`;
  });
  return `(${conditions.join(' AND ') || '1 = 1'})`;
}

/** The columns that follow from a trigger's or behavior's name and description. */
export function searchColumns(record: { name: string; description: string | null }): {
  nameKey: string;
  searchText: string;
} {
  return { nameKey: fold(record.name), searchText: searchTextOf(record.name, record.description) };
}

/** By code point, as both databases sort: `<` on strings would put emoji before U+E000. */
export function inNameOrder<T extends { id: string; nameKey: string }>(rows: T[]): T[] {
  return rows
    .map((row) => ({ row, key: Buffer.from(`${row.nameKey}\0${row.id}`) }))
    .sort((a, b) => a.key.compare(b.key))
    .map(({ row }) => row);
}

/** Triggers and behaviors are looked up by id or by folded name. */
export type LookUpBy = 'id' | 'nameKey';
