import { times } from './client.js';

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
