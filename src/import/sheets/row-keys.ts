// A row's key is made of its cells as written, so that importing again with another zone or mood map
// adds nothing. Keys are stored, and so what goes into one must never change.
import { fold } from '../../common/text/fold.js';
import { hashOf } from '../../common/text/hash.js';
import type { WrittenTime } from '../../common/time/moment.js';
import { ENTRY_TEXT_FIELDS, type EntryContent } from '../../database/entities/entry.entity.js';
import { comparableText } from '../storing/stored-entries.js';
import type { Field } from '../tables/headers.js';

export function rowKey(
  time: WrittenTime | undefined,
  behavior: string,
  cell: (field: Field) => string,
  { urge, resisted }: Pick<EntryContent, 'urge' | 'resisted'>,
): string {
  return hashOf(
    'row',
    time?.wallClock,
    time?.offset,
    [cell('trigger'), behavior, cell('mood')].map((name) => fold(name.trim())),
    ENTRY_TEXT_FIELDS.map((field) => comparableText(cell(field))),
    urge,
    resisted,
  );
}
