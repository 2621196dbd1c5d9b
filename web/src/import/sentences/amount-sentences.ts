import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

export const AMOUNT_SENTENCES: Sentences = {
  amountTooLargeToImport: msg({ message: 'An amount above {max, number} was left out.' }),
  amountRounded: msg({ message: 'An amount was rounded to three decimals.' }),
  unitLeftOut: msg({
    message:
      'The unit {unit} was left out: it is too long, or has characters that cannot be stored.',
  }),
  cellIsNoAmount: msg({
    message: 'A cell that is no plain number, such as {cell}, gave no amount.',
  }),
  withDecimalPoint: msg({ message: '{cell} is {amount, number}, with a decimal point' }),
  withDecimalComma: msg({ message: '{cell} is {amount, number}, with a decimal comma' }),
  ambiguousAmount: msg({
    message:
      'An amount such as {cell} could be {point, number} or {comma, number}, and was left empty.',
  }),
  amountWithUnit: msg({
    message: '{name} has amounts with no unit, so one in {other} was left empty.',
  }),
  amountWithoutUnit: msg({
    message: '{name} has amounts in {unit}, so one with no unit was left empty.',
  }),
  amountInOtherUnit: msg({
    message: '{name} has amounts in {unit}, so one in {other} was left empty.',
  }),
  goalPeriodUnknown: msg({ message: 'A goal for the period {cell} was left out.' }),
  targetRead: msg({
    message:
      '{days, plural, =1 {The goal for {name} was read as at least {amount, number} a day.} =7 {The goal for {name} was read as at least {amount, number} a week.} other {The goal for {name} was read as at least {amount, number} a month.}}',
  }),
  limitRead: msg({
    message:
      '{days, plural, =1 {The goal for {name} was read as at most {amount, number} a day.} =7 {The goal for {name} was read as at most {amount, number} a week.} other {The goal for {name} was read as at most {amount, number} a month.}}',
  }),
  dailyGoalSummed: msg({
    message:
      'The goal for {name} asked for {perDay, number} a day on {times, plural, one {# day} other {# days}}, and became a total of {amount, number} in {days, plural, other {every # days}}.',
  }),
};
