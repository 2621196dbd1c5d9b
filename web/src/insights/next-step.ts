import type { Behavior, Loop } from '../api/types';

export type CountedLoop = Pick<Loop, 'trigger' | 'behavior' | 'count' | 'rated' | 'meanMood'>;

type LoopWithGoal = CountedLoop & Partial<Pick<Behavior, 'goal'>>;

export type Step =
  | { kind: 'add moods'; loop: CountedLoop; missing: number }
  | { kind: 'try another' | 'go on'; loop: CountedLoop };

/** What would bring a first comparison nearest. Nobody is told to replace a habit that does them good. */
export function nextStepOf(loops: LoopWithGoal[], minimumSample: number): Step | undefined {
  const done = loops.filter(({ count }) => count > 0).toSorted((a, b) => b.count - a.count);
  const habit = done.find(isUnwanted) ?? done.find(({ goal }) => goal !== 'build') ?? done[0];
  if (!habit) return undefined;
  if (habit.rated < minimumSample) return addMoods(habit, minimumSample);
  if (!isUnwanted(habit)) return { kind: 'go on', loop: habit };

  const [other] = done
    .filter((loop) => loop !== habit && loop.trigger.id === habit.trigger.id && !isUnwanted(loop))
    .filter(({ rated }) => rated < minimumSample)
    .toSorted((a, b) => b.rated - a.rated);
  return other ? addMoods(other, minimumSample) : { kind: 'try another', loop: habit };
}

function isUnwanted({ goal, meanMood }: LoopWithGoal): boolean {
  return goal === 'break' || (goal !== 'build' && (meanMood ?? 0) < 0);
}

function addMoods(loop: CountedLoop, minimumSample: number): Step {
  return { kind: 'add moods', loop, missing: minimumSample - loop.rated };
}
