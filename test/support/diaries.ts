import { times, unique, type User } from './client.js';

export const daysAgo = (days: number) =>
  new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

/** From 21 days ago to 2: when bored, scrolling felt bad and walking good, on ten days each. */
export const clearSwap = () =>
  times(20, (index) => ({
    occurredAt: daysAgo(21 - index),
    ...(index % 2
      ? { behaviorName: 'Walk', mood: 'good' }
      : { mood: 'bad', description: `Scroll number ${index / 2 + 1}` }),
  }));

/** A new behavior with that goal, done and skipped on those days. Returns its path. */
export async function addHabit(
  user: User,
  goal: object,
  done: string[] = [],
  skipped: string[] = [],
) {
  const { id, links } = await user.post('/behaviors', {
    name: unique('Habit'),
    visibility: 'private',
  });
  await user.ok('PUT', `${links.self}/goal`, { goal: 'build', ...goal });
  await user.logMany(done.map((occurredAt) => ({ behaviorId: id, occurredAt })));
  for (const date of skipped) await user.ok('PUT', `${links.self}/skips/${date}`);
  return links.self as string;
}
