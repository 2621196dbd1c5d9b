import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const PART_OF_LOOP = msg({
  message:
    'This is only a part of Loop’s export. In Loop, choose Settings, Export as CSV, and import that zip whole.',
});

export const APP_SENTENCES: Sentences = {
  attachmentsLeftOut: msg({
    message:
      '{count, plural, one {# photo or other attachment was left out.} other {# photos and other attachments were left out.}}',
  }),
  daylioGoalsLeftOut: msg({ message: 'Daylio’s goals and their check marks were left out.' }),
  unnamedActivityLeftOut: msg({
    message: 'An activity that the backup has no name for was left out.',
  }),
  moodWithoutLevel: msg({ message: 'A mood that the backup has no level for was left empty.' }),
  photosLeftOut: msg({ message: 'An entry’s photos were left out.' }),
  scalesLeftOut: msg({
    message: 'An entry’s scales were left out. Daylio’s CSV has them as text.',
  }),
  longNoteContinued: msg({
    message: 'The note is too long for one entry, and goes on in the next entries of that time.',
  }),
  longNoteCutShort: msg({
    message:
      'The note is too long, and was cut short. {count, plural, one {# character was left out, from {note}} other {# characters were left out, from {note}}}',
  }),
  columnReadAsDaylios: msg({ message: 'It was read as Daylio means it.' }),
  habitToQuit: msg({
    message: '{name} is a habit to quit. Each of its marks was read as a day on which it happened.',
  }),
  completionWithoutHabit: msg({
    message: 'A completion of a habit that the file does not have was left out.',
  }),
  completionsNotANumber: msg({ message: 'It must be a number.' }),
  habitPeriodLeftOut: msg({ message: 'A habit’s period was left out.' }),
  dayNotDoneLeftOut: msg({ message: 'A day that is marked as not done was left out.' }),
  loopHabitColumnsMissing: msg({
    message: 'Loop’s list of habits must have the columns “Position” and “Name”.',
  }),
  loopPositionTaken: msg({ message: 'It must be a number that no other habit has.' }),
  impossibleFrequency: msg({ message: '{name} got no goal, since its frequency cannot be one.' }),
  limitIsNoAmount: msg({ message: '{name} got no goal: its limit, {cell}, is no amount.' }),
  notALoopMark: msg({ message: '{cell} is not a check mark or an amount.' }),
  loopMarksAlone: msg({
    message:
      'These are Loop’s check marks of one habit, and do not say which. Import Loop’s whole zip, or name the habit as the behavior under Options.',
  }),
  loopScoresAlone: PART_OF_LOOP,
  loopHabitsAlone: PART_OF_LOOP,
  loopOverviewRead: msg({
    message:
      'Check marks were read from Loop’s overview, which has no notes. Its whole zip has them.',
  }),
  loopOverviewReadAlone: msg({
    message:
      'Check marks were read from Loop’s overview, which has no notes, units or frequencies. Its whole zip has them.',
  }),
  loopRowCutShort: msg({
    message: 'It has fewer cells than the other rows. The file may be cut short.',
  }),
  loopHabitsUnlisted: PART_OF_LOOP,
  loopNameHoldsComma: msg({
    message:
      'The name of a habit holds a comma. In Loop, choose Settings, Export as CSV, and import that zip whole.',
  }),
  zippedFileIgnored: msg({ message: 'The file {name} was ignored.' }),
  loopZipWithoutMarks: PART_OF_LOOP,
  loopHabitWithoutMarks: msg({ message: 'The zip has no check marks for {name}.' }),
};
