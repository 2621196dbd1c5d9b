import { nameOfColumn, type Place } from '../place.js';
import { defineImportMessages, quoted } from '../wording.js';

function periodOf(days: number): string {
  if (days === 1) return 'day';
  return days === 7 ? 'week' : 'month';
}

export const AMOUNT_MESSAGES = defineImportMessages({
  amountTooLargeToImport: ({ max }: { max: number }) =>
    `An amount above ${max.toLocaleString('en-US')} was left out`,
  amountRounded: () => 'An amount was rounded to three decimals',
  unitLeftOut: ({ unit }: { unit: string }) => `The unit ${quoted(unit)} was left out`,
  cellIsNoAmount: ({ cell, ...place }: { cell: string } & Place) =>
    `${nameOfColumn(place)} has a cell that is no plain number, such as ${quoted(cell)}, and so gave no amount`,
  withDecimalPoint: ({ cell, amount }: { cell: string; amount: number }) =>
    `${quoted(cell)} is ${amount}, with a decimal point`,
  withDecimalComma: ({ cell, amount }: { cell: string; amount: number }) =>
    `${quoted(cell)} is ${amount}, with a decimal comma`,
  ambiguousAmount: ({ cell, point, comma }: { cell: string; point: number; comma: number }) =>
    `An amount such as ${quoted(cell)} could be ${point} or ${comma}, and was left empty. Set decimal=point or decimal=comma, in a second import too`,
  amountWithUnit: ({ name, other }: { name: string; other: string }) =>
    `${quoted(name)} has amounts with no unit, so one in ${quoted(other)} was left empty`,
  amountWithoutUnit: ({ name, unit }: { name: string; unit: string }) =>
    `${quoted(name)} has amounts in ${quoted(unit)}, so one with no unit was left empty`,
  amountInOtherUnit: ({ name, unit, other }: { name: string; unit: string; other: string }) =>
    `${quoted(name)} has amounts in ${quoted(unit)}, so one in ${quoted(other)} was left empty`,
  goalPeriodUnknown: ({ cell }: { cell: string }) =>
    `A goal for the period ${quoted(cell)} was left out`,
  targetRead: ({ name, amount, days }: { name: string; amount: number; days: number }) =>
    `The goal for ${quoted(name)} was read as at least ${amount} a ${periodOf(days)}`,
  limitRead: ({ name, amount, days }: { name: string; amount: number; days: number }) =>
    `The goal for ${quoted(name)} was read as at most ${amount} a ${periodOf(days)}`,
  dailyGoalSummed: ({
    name,
    perDay,
    times,
    days,
    amount,
  }: {
    name: string;
    perDay: number;
    times: number;
    days: number;
    amount: number;
  }) =>
    `The goal for ${quoted(name)}, ${perDay} a day on ${times} days of a ${periodOf(days)}, became ${amount} a ${periodOf(days)}`,
});
