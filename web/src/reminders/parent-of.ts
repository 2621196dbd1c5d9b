import type { Names } from '../entries/use-names';
import type { Subject } from './use-reminders';

/** The trigger or behavior that a reminder is for, if the device knows it. */
export function parentOf(
  { triggerId, behaviorId }: Subject,
  names: Names | undefined,
): Names['trigger' | 'behavior'][number] | undefined {
  return (
    names?.behavior.find(({ id }) => id === behaviorId) ??
    names?.trigger.find(({ id }) => id === triggerId)
  );
}
