import { counted } from '../../common/text/counted.js';
import { nameOfColumn, nameOfPlace, type Place } from '../place.js';
import { defineImportMessages, quoted } from '../wording.js';

const SEND_THE_ZIP = 'In Loop, choose Settings, Export as CSV, and send that zip whole';

function overLong(place: Place, max: number): string {
  return `The note at ${nameOfPlace(place)} is over ${counted(max, 'character')}`;
}

export const APP_MESSAGES = defineImportMessages({
  attachmentsLeftOut: ({ count }: { count: number }) =>
    `Photos and other attachments were left out: ${counted(count, 'file')}`,
  daylioGoalsLeftOut: () => "Daylio's goals and their check marks were left out",
  unnamedActivityLeftOut: () => 'An activity that the backup has no name for was left out',
  moodWithoutLevel: () => 'A mood that the backup has no level for was left empty',
  photosLeftOut: () => "An entry's photos were left out",
  scalesLeftOut: () => "An entry's scales were left out. Daylio's CSV has them as text",
  longNoteContinued: ({ max, ...place }: { max: number } & Place) =>
    `${overLong(place, max)}, and goes on in the next entries of that time`,
  longNoteCutShort: ({
    max,
    count,
    note,
    ...place
  }: { max: number; count: number; note: string } & Place) =>
    `${overLong(place, max)}, and was cut short. Left out: ${counted(count, 'character')}, from ${quoted(note, 1000)}`,
  columnReadAsDaylios: ({ target, ...place }: { target: string } & Place) =>
    `${nameOfColumn(place)} was read as Daylio means it, and not as ${target}`,
  habitToQuit: ({ name }: { name: string }) =>
    `${quoted(name)} is a habit to quit. Each of its marks was read as a day on which it happened`,
  completionWithoutHabit: () => 'A completion of a habit that the file does not have was left out',
  completionsNotANumber: () => 'must be a number',
  habitPeriodLeftOut: () => "A habit's period was left out",
  dayNotDoneLeftOut: () => 'A day that is marked as not done was left out',
  loopHabitColumnsMissing: () => 'must have the columns Position and Name',
  loopPositionTaken: () => 'must be a number that no other habit has',
  impossibleFrequency: ({ name, times, days }: { name: string; times: string; days: string }) =>
    `${quoted(name)} got no goal: ${quoted(times)} times in ${quoted(days)} days cannot be one`,
  limitIsNoAmount: ({ name, cell }: { name: string; cell: string }) =>
    `${quoted(name)} got no goal: its limit, ${quoted(cell)}, is no amount`,
  notALoopMark: ({ cell }: { cell: string }) => `is not a check mark or an amount: ${quoted(cell)}`,
  loopMarksAlone: () =>
    `is Loop's check marks of one habit, which do not say which. ${SEND_THE_ZIP}. Or name the habit with the option behavior`,
  loopScoresAlone: () => `is Loop's scores, with no check marks. ${SEND_THE_ZIP}`,
  loopHabitsAlone: () => `is Loop's list of habits, with no check marks. ${SEND_THE_ZIP}`,
  loopOverviewRead: () =>
    "Check marks were read from Loop's overview, which has no notes. Its whole zip has them",
  loopOverviewReadAlone: () =>
    "Check marks were read from Loop's overview, which has no notes, units or frequencies. Its whole zip has them",
  loopRowCutShort: () => 'has fewer cells than the other rows: the file may be cut short',
  loopHabitsUnlisted: () => `names habits that Habits.csv does not have. ${SEND_THE_ZIP}`,
  loopNameHoldsComma: ({ names, width }: { names: number; width: number }) =>
    `has ${counted(names, 'name')} for ${counted(width, 'column')} of Loop's check marks, since a name holds a comma. ${SEND_THE_ZIP}`,
  zippedFileIgnored: ({ name }: { name: string }) => `The file ${quoted(name)} was ignored`,
  loopZipWithoutMarks: () =>
    "has Loop's habits, but not their check marks. Send the zip whole, as Loop made it",
  loopHabitWithoutMarks: ({ name }: { name: string }) =>
    `The zip has no check marks for ${quoted(name)}`,
});
