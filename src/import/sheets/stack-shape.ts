import type { Header } from '../tables/header-row.js';
import type { Row } from '../tables/row.js';

/** How the start of a further table is told from the rows of the one above it. */
export interface Shape {
  /** Its days are numbers, whose month is in a title. */
  isOneMonth: boolean;
  /** Its days may start over for each habit. */
  isList: boolean;
  headerIn: (row: Row, above: Header, below: () => Row[]) => Header | undefined;
  /** The text of a row that has no day of its own and no mark. */
  subheadingIn: (row: Row) => string | undefined;
  /** Whether what follows a subheading is the same table again. */
  startsOver: (above: Row[], next: Row) => boolean;
  firstDayOf: (header: Header, below: Row[]) => number;
  dayIn: (row: Row) => number | undefined;
}
