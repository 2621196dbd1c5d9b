import { createHash } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { OperatorService } from '../auth/account/operator.service.js';
import { BehaviorsService } from '../behaviors/behaviors.service.js';
import type { GoalInputDto } from '../behaviors/goals.dto.js';
import { GoalsService } from '../behaviors/goals.service.js';
import type { BehaviorType } from '../database/entities/behavior.entity.js';
import { MOODS } from '../database/entities/entry.entity.js';
import type { TriggerCategory } from '../database/entities/trigger.entity.js';
import type { EntryInputDto } from '../entries/entries.dto.js';
import { NewEntriesService } from '../entries/new-entries.service.js';
import { Selection } from '../http/fields/selection.js';
import type { Viewer } from '../http/viewer.js';
import { DAY, type Day, dayOf, formatDay, HOUR, MINUTE } from '../common/time/day.js';
import { formatMoment } from '../common/time/moment.js';
import { Zone } from '../common/time/zone.js';
import { PlansService } from '../triggers/plans.service.js';
import { TriggersService } from '../triggers/triggers.service.js';

const DAYS = 120;
const PLAN_DAYS = 50;

interface Habit {
  type: BehaviorType;
  /** The usual mood afterwards, from -2 to 2. */
  mood: number;
  goal?: GoalInputDto;
  reward: string;
  results: string[];
}

const HABITS = {
  'Scroll the phone': {
    type: 'other',
    mood: -1,
    goal: { goal: 'break' },
    reward: 'Something new to look at',
    results: ['Lost half an hour', 'More restless than before'],
  },
  'Take a walk': {
    type: 'health',
    mood: 1.4,
    goal: { goal: 'build', times: 3, days: 7 },
    reward: 'Air and quiet',
    results: ['Came back with an idea', 'Clearer head'],
  },
  'Eat a snack': {
    type: 'health',
    mood: -0.4,
    reward: 'Something sweet',
    results: ['Not hungry at dinner', 'Sleepy an hour later'],
  },
  'Make tea': {
    type: 'health',
    mood: 0.1,
    reward: 'A warm cup',
    results: ['A short break', 'Still tired'],
  },
  'Call a friend': {
    type: 'social',
    mood: 1.6,
    reward: 'Being heard',
    results: ['Made plans for the weekend', 'It seemed smaller afterwards'],
  },
  'Shop online': {
    type: 'finance',
    mood: -1.4,
    goal: { goal: 'break' },
    reward: 'A parcel to wait for',
    results: ['Spent more than I meant to', 'Cancelled it later'],
  },
  'Read a book': {
    type: 'other',
    mood: 1,
    reward: 'Somewhere else to be',
    results: ['Fell asleep quickly', 'Finished a chapter'],
  },
  'Plan the day': {
    type: 'productivity',
    mood: 0.7,
    goal: { goal: 'build' },
    reward: 'Knowing what comes first',
    results: ['Started on the hard thing', 'Said no to a meeting'],
  },
} satisfies Record<string, Habit>;

interface Cue {
  name: string;
  category: TriggerCategory;
  hour: number;
  chance: number;
  scenes: string[];
  /** The old habit, and the one that is slowly taking its place. */
  responses: [keyof typeof HABITS, keyof typeof HABITS];
  /** A plan to do the second, and the share of times that it was followed before it and since. */
  plan?: { note: string; before: number; after: number };
}

const MORNING: Cue = {
  name: 'First coffee',
  category: 'time',
  hour: 7,
  chance: 0.7,
  scenes: ['At the kitchen table', 'Before anyone else was up'],
  responses: ['Scroll the phone', 'Plan the day'],
};
const BORED: Cue = {
  name: 'Bored',
  category: 'emotion',
  hour: 11,
  chance: 0.6,
  scenes: ['Waiting for a reply', 'Between two meetings'],
  responses: ['Scroll the phone', 'Take a walk'],
  plan: { note: 'Shoes by the door', before: 0.2, after: 0.85 },
};
/** Tea feels only a little better than a snack, so this swap stays unclear. */
const SLUMP: Cue = {
  name: 'Afternoon slump',
  category: 'time',
  hour: 15,
  chance: 0.22,
  scenes: ['Read the same line three times', 'After a big lunch'],
  responses: ['Eat a snack', 'Make tea'],
};
const STRESS: Cue = {
  name: 'Hard day at work',
  category: 'emotion',
  hour: 18,
  chance: 0.3,
  scenes: ['The deadline moved again', 'A tense review'],
  responses: ['Shop online', 'Call a friend'],
};
const BEDTIME: Cue = {
  name: 'In bed',
  category: 'place',
  hour: 22,
  chance: 0.55,
  scenes: ['Not tired yet', 'Thinking about tomorrow'],
  responses: ['Scroll the phone', 'Read a book'],
  plan: { note: 'A book on the pillow', before: 0.45, after: 0.4 },
};

export const DEMO_USERS = [
  {
    username: 'demo',
    timeZone: 'Europe/London',
    dayStartHour: 4,
    weekStart: 1,
    cues: [MORNING, BORED, SLUMP, STRESS, BEDTIME],
  },
  {
    username: 'demo2',
    timeZone: 'America/New_York',
    dayStartHour: 0,
    weekStart: 7,
    cues: [BORED, SLUMP, STRESS, BEDTIME],
  },
];

/** Two made-up journals that share their behaviors, written through the same services as any. */
export async function seedDemo(app: INestApplicationContext, password: string): Promise<void> {
  const behaviors = app.get(BehaviorsService);
  const behaviorIds = new Map<string, string>();
  for (const { cues, ...account } of DEMO_USERS) {
    const user = await app.get(OperatorService).createAccount({ ...account, password });
    const viewer: Viewer = { ...user, scope: 'account', sessionId: null };
    const daysAgo = (age: number): string => formatDay(todayIn(account.timeZone) - age);
    for (const [name, { type, goal }] of Object.entries<Habit>(HABITS)) {
      const id =
        behaviorIds.get(name) ??
        (await behaviors.create(viewer, { name, type, visibility: 'shared' }, {})).id;
      behaviorIds.set(name, id);
      const isUsed = cues.some(({ responses }) => responses.some((response) => response === name));
      if (goal && isUsed)
        await app
          .get(GoalsService)
          .set(viewer, id, { ...goal, since: daysAgo(DAYS) }, {}, Selection.NOTHING);
    }
    for (const { name, category, plan, responses } of cues) {
      const { id } = await app.get(TriggersService).create(viewer, { name, category }, {});
      if (!plan) continue;
      const input = { behaviorName: responses[1], note: plan.note, since: daysAgo(PLAN_DAYS) };
      await app.get(PlansService).set(viewer, id, input, {}, Selection.NOTHING);
    }
    const entries = cues.flatMap((cue) => [...entriesAfter(cue, viewer)]);
    await app.get(NewEntriesService).create(viewer, entries, {});
  }
}

function todayIn(timeZone: string): Day {
  return dayOf(new Zone(timeZone).atInstant(Date.now()), 0);
}

function* entriesAfter(cue: Cue, { username, timeZone }: Viewer): Generator<EntryInputDto> {
  const zone = new Zone(timeZone);
  const today = todayIn(timeZone);
  for (let age = DAYS; age > 0; age--) {
    // The same dice on every run, so that the demo always tells the same story.
    const dice = createHash('sha256').update(`${username} ${cue.name} ${age}`).digest();
    const roll = (die: number): number => dice.readUInt8(die) / 256;
    const oneOf = (choices: string[], die: number): string | undefined =>
      choices[Math.floor(roll(die) * choices.length)];
    if (roll(0) > cue.chance) continue;

    const progress = 1 - age / DAYS;
    const newShare = cue.plan?.[age > PLAN_DAYS ? 'before' : 'after'] ?? 0.15 + 0.45 * progress;
    const behaviorName = cue.responses[roll(1) < newShare ? 1 : 0];
    const habit: Habit = HABITS[behaviorName];
    const resisted = habit.goal?.goal === 'break' && roll(2) < 0.3 * progress;
    const score = Math.round((resisted ? 0.8 : habit.mood) + (roll(3) - 0.5) * 2);
    const wallClock = (today - age) * DAY + cue.hour * HOUR + Math.floor(roll(4) * 90) * MINUTE;
    yield {
      triggerName: cue.name,
      behaviorName,
      occurredAt: formatMoment(zone.atWallClock(wallClock)),
      description: oneOf(cue.scenes, 5),
      reward: resisted ? null : habit.reward,
      result: resisted ? 'It passed after a few minutes' : oneOf(habit.results, 6),
      mood: MOODS[Math.max(0, Math.min(4, score + 2))],
      urge: Math.round(8 - 3 * progress + (roll(7) - 0.5) * 4),
      resisted,
    };
  }
}
