import { fold, searchTextOf } from '../text/fold.js';

/** The columns that follow from a trigger's or behavior's name and description. */
export function searchColumns(record: { name: string; description: string | null }): {
  nameKey: string;
  searchText: string;
} {
  return { nameKey: fold(record.name), searchText: searchTextOf(record.name, record.description) };
}
