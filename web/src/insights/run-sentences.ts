import { plural, t } from '@lingui/core/macro';
import { isMonthly } from '../model/goal-words';

/** What a goal's runs are counted in. A round is any other number of days. */
type Period = 'day' | 'week' | 'month' | 'round';

export function periodOf(days: number | null): Period {
  if (days === null || days === 1) return 'day';
  if (days === 7) return 'week';
  return isMonthly(days) ? 'month' : 'round';
}

export function inARow(count: number, period: Period): string {
  return {
    day: t`${plural(count, { one: '# day', other: '# days' })} in a row.`,
    week: t`${plural(count, { one: '# week', other: '# weeks' })} in a row.`,
    month: t`${plural(count, { one: '# month', other: '# months' })} in a row.`,
    round: t({
      message: `${plural(count, { one: '# round', other: '# rounds' })} in a row.`,
      comment: 'A round is a goal’s own period, of any number of days.',
    }),
  }[period];
}

export function bestRun(count: number, period: Period): string {
  return {
    day: t`Your best run was ${plural(count, { one: '# day', other: '# days' })}.`,
    week: t`Your best run was ${plural(count, { one: '# week', other: '# weeks' })}.`,
    month: t`Your best run was ${plural(count, { one: '# month', other: '# months' })}.`,
    round: t({
      message: `Your best run was ${plural(count, { one: '# round', other: '# rounds' })}.`,
      comment: 'A round is a goal’s own period, of any number of days.',
    }),
  }[period];
}

export function withinLimitFor(count: number, period: Period): string {
  return {
    day: t`What you logged has stayed within your limit for ${plural(count, { one: '# day', other: '# days' })}.`,
    week: t`What you logged has stayed within your limit for ${plural(count, { one: '# week', other: '# weeks' })}.`,
    month: t`What you logged has stayed within your limit for ${plural(count, { one: '# month', other: '# months' })}.`,
    round: t({
      message: `What you logged has stayed within your limit for ${plural(count, { one: '# round', other: '# rounds' })}.`,
      comment: 'A round is a goal’s own period, of any number of days.',
    }),
  }[period];
}

export function noRunWithinLimit(period: Period): string {
  return {
    day: t`Each day that ends within your limit counts here.`,
    week: t`Each week that ends within your limit counts here.`,
    month: t`Each month that ends within your limit counts here.`,
    round: t`Each round that ends within your limit counts here.`,
  }[period];
}
