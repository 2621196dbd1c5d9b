import type { Loop } from '../api/types';

export type CountedLoop = Pick<Loop, 'trigger' | 'behavior' | 'count' | 'rated'>;

export type Step =
  | { kind: 'add moods'; loop: CountedLoop; missing: number }
  | { kind: 'try another' | 'go on'; loop: CountedLoop };

/** What would bring a first comparison nearest, for the commonest of these loops. */
export function nextStepOf(loops: CountedLoop[], minimumSample: number): Step | undefined {
  const [usual, ...others] = loops
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => b.count - a.count);
  if (!usual) return undefined;
  const [other] = others
    .filter(({ trigger }) => trigger.id === usual.trigger.id)
    .toSorted((a, b) => b.rated - a.rated);
  const short = [usual, other].find((loop) => loop && loop.rated < minimumSample);
  if (short) return { kind: 'add moods', loop: short, missing: minimumSample - short.rated };
  return { kind: other ? 'go on' : 'try another', loop: usual };
}
