import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const TOO_MUCH_IN_FILE = msg({
  message: 'This file holds too much to be read at once. Split it and import each part.',
});

export const LIMIT_SENTENCES: Sentences = {
  fileHasTooManyEntries: msg({
    message:
      '{max, plural, one {A file may hold at most # entry.} other {A file may hold at most # entries.}} Split it and import each part.',
  }),
  fileHasTooManyTriggers: TOO_MUCH_IN_FILE,
  fileHasTooManyBehaviors: TOO_MUCH_IN_FILE,
  fileHasTooManyRows: TOO_MUCH_IN_FILE,
  fileHasTooManyWrittenCells: TOO_MUCH_IN_FILE,
  fileHasTooManyCells: TOO_MUCH_IN_FILE,
  fileHasTooManyColumns: TOO_MUCH_IN_FILE,
  fileHasTooManyColumnsOfAllTables: TOO_MUCH_IN_FILE,
  fileHasTooManyTables: TOO_MUCH_IN_FILE,
  fileHasTooManyZippedFiles: TOO_MUCH_IN_FILE,
  fileHasTooManyMergedRows: TOO_MUCH_IN_FILE,
  fileHasTooManySheets: TOO_MUCH_IN_FILE,
  fileHasTooManyParts: TOO_MUCH_IN_FILE,
  fileHasTooManyCellFormats: TOO_MUCH_IN_FILE,
  noRoomForDaysOff: msg({ message: 'Your journal has no room for so many days off.' }),
  noRoomForFormerNames: msg({ message: 'Your journal has no room for so many former names.' }),
  noRoomForEarlierGoals: msg({ message: 'Your journal has no room for so many earlier goals.' }),
  fileTooLarge: msg({
    message: 'A file may be at most {mebibytes, number} MiB, unpacked too. Import it in parts.',
  }),
};
