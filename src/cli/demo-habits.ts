// The made-up people of the demo, and what they tend to do.
import type { GoalInputDto } from '../behaviors/goals.dto.js';
import type { BehaviorType } from '../database/entities/behavior.entity.js';
import type { TriggerCategory } from '../database/entities/trigger.entity.js';

export interface Habit {
  type: BehaviorType;
  /** The usual mood afterwards, from -2 to 2. */
  mood: number;
  goal?: GoalInputDto;
  /** The daily limits before the goal's own, each with how many days ago it was lowered. */
  earlierLimits?: [amount: number, age: number][];
  /** One time takes about `atFirst` minutes at the start of the journal, and `usually` by now. */
  minutes?: { atFirst: number; usually: number };
  reward: string;
  results: string[];
}

export const HABITS = {
  'Scroll the phone': {
    type: 'other',
    mood: -1,
    goal: { goal: 'break', amount: 30 },
    earlierLimits: [
      [90, 70],
      [60, 40],
      [45, 15],
    ],
    minutes: { atFirst: 45, usually: 15 },
    reward: 'Something new to look at',
    results: ['Lost track of time', 'More restless than before'],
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
    goal: { goal: 'build', amount: 45, days: 7 },
    minutes: { atFirst: 20, usually: 30 },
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

export interface Cue {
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
