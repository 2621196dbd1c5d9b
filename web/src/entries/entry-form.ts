import type { Mood } from '../api/types';
import { type EntryChanges, type EntryValues, isSameValue } from '../model/entry';
import { changesFrom } from '../model/merge';
import { amountIn, typedFormOf } from '../text/amounts';
import { hasTime } from '../time/days';
import { withWallClock } from '../time/zones';

/** An entry as its fields hold it while they are being filled in. */
export interface EntryForm {
  trigger: string;
  behavior: string;
  date: string;
  time: string;
  resisted: boolean;
  mood: Mood | null;
  urge: number | null;
  amount: string;
  description: string;
  reward: string;
  result: string;
}

export function formOf(values: EntryValues): EntryForm {
  const { occurredAt, resisted, mood, urge } = values;
  return {
    trigger: values.trigger.name,
    behavior: values.behavior.name,
    date: occurredAt.slice(0, 10),
    time: hasTime(occurredAt) ? occurredAt.slice(11, 16) : '',
    resisted,
    mood,
    urge,
    amount: typedFormOf(values.amount),
    description: values.description ?? '',
    reward: values.reward ?? '',
    result: values.result ?? '',
  };
}

export function changesIn(form: EntryForm, base: EntryValues, homeZones: string[]): EntryChanges {
  const amount = amountIn(form.amount);
  const values: EntryValues = {
    trigger: { name: form.trigger.trim() },
    behavior: { name: form.behavior.trim() },
    occurredAt: occurredAtIn(form, base.occurredAt, homeZones),
    resisted: form.resisted,
    mood: form.mood,
    urge: form.urge,
    amount: amount === undefined ? (base.amount ?? null) : amount,
    description: form.description || null,
    reward: form.reward || null,
    result: form.result || null,
  };
  return changesFrom<EntryValues>({ amount: null, ...base }, values, isSameValue);
}

/** The fields are on the entry's own clock, wherever this device is. Untouched, they keep its seconds. */
function occurredAtIn({ date, time }: EntryForm, before: string, homeZones: string[]): string {
  if (!time) return date;
  const wallClock = [date, time].join('T');
  return before.startsWith(wallClock)
    ? before
    : withWallClock(`${wallClock}:00.000`, before, homeZones);
}
