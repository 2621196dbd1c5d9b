import type { components } from './schema';

export type Schemas = components['schemas'];

export type Mood = Schemas['Mood'];
export type Loop = Schemas['LoopDto'];
export type Trigger = Schemas['TriggerDto'];
export type Behavior = Schemas['BehaviorDto'];
export type Reminder = Schemas['ReminderRecordDto'];
export type Channel = Schemas['ChannelDto'];
export type Login = Schemas['BrowserLoginDto'];

export type ParentKind = 'trigger' | 'behavior';

/** The longest texts that the API takes, in code points. */
export const LIMITS = { name: 100, unit: 40, shortText: 1000, note: 10_000 };
