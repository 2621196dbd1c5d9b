// The second lock: each DTO is handed rows that no query should ever return.
import { DiscoveryService } from '@nestjs/core';
import { OmitType, PickType } from '@nestjs/swagger';
import { DeclaredResponse } from '../../src/http/routes/returns.decorator.js';
import { Route } from '../../src/http/routes/route.js';
import { dtosWithin } from '../../src/http/fields/exposed-fields.js';
import { FastCopier } from '../../src/http/serialization/fast-copier.js';
import { serialize } from '../../src/http/serialization/serialize.js';
import { TriggerDto } from '../../src/journal/record.dto.js';
import { useServer } from '../support/server.js';

const server = useServer();

/** Every DTO that some route can answer with, by name. */
function responseDtos() {
  const routes = Route.all(server.app.get(DiscoveryService));
  const dtos = routes.flatMap((route) => route.get(DeclaredResponse)?.dto ?? []);
  return new Map(dtos.flatMap((dto) => [...dtosWithin(dto)]).map((dto) => [dto.name, dto]));
}

const user = (owner: string) => ({
  id: owner,
  username: `${owner}'s`,
  triggers: [],
  behaviors: [],
});
const owned = (owner: string) => ({ id: `${owner}'s`, userId: owner });
const trigger = (owner: string) => ({ ...owned(owner), loops: [] });
const behavior = (owner: string) => ({
  id: `${owner}'s`,
  visibility: 'private',
  creatorId: owner,
  loops: [],
});

const SHARED = { id: 'b', visibility: 'shared', creatorId: null };
const MINE = { id: 't', userId: 'me' };

/** My trigger with a shared behavior and an entry of mine, unless told otherwise. */
function loop(parts: { trigger?: any; behavior?: any; entry?: object }) {
  const { trigger: cue = MINE, behavior: habit = SHARED, entry } = parts;
  const entries = [{ id: 'e', userId: 'me', triggerId: cue.id, behaviorId: habit.id, ...entry }];
  return { trigger: cue, behavior: habit, entries };
}

type RowsOf = (owner: string) => object;
const listOf =
  (row: RowsOf): RowsOf =>
  (owner) => ({ items: [row(owner)], nextCursor: null });
const withEntry: RowsOf = (owner) => ({ ...MINE, loops: [loop({ entry: owned(owner) })] });
const withBehavior: RowsOf = (owner) => ({ ...MINE, loops: [loop({ behavior: behavior(owner) })] });
const sharedWithEntry: RowsOf = (owner) => ({ ...SHARED, loops: [loop({ entry: owned(owner) })] });
const sharedWithTrigger: RowsOf = (owner) => ({
  ...SHARED,
  loops: [loop({ trigger: owned(owner) })],
});
const journal =
  (list: string, row: RowsOf): RowsOf =>
  (owner) => ({ ...user('me'), [list]: [row(owner)] });
const aboutTrigger: RowsOf = (owner) => ({ trigger: trigger(owner), behavior: SHARED });
const aboutBehavior: RowsOf = (owner) => ({ trigger: MINE, behavior: behavior(owner) });
const skip: RowsOf = (owner) => ({ userId: owner, day: `${owner}'s` });
const ownedWith =
  (field: string): RowsOf =>
  (owner) => ({ userId: owner, [field]: `${owner}'s` });
const trashed: RowsOf = (owner) => ({ ...owned(owner), instant: 0 });
const channel: RowsOf = (owner) => ({ ...owned(owner), address: 'https://ntfy.example/topic' });
const changed =
  (list: string, row: RowsOf): RowsOf =>
  (owner) => ({
    triggers: [],
    behaviors: [],
    entries: [],
    deleted: [],
    [list]: [row(owner)],
  });

const CASES: [dto: string, holding: string, outcome: 'refuses' | 'drops', RowsOf][] = [
  ['UserRecordDto', 'account', 'refuses', user],
  ['JournalDto', 'account', 'refuses', user],
  ['JournalDto', 'trigger', 'drops', journal('triggers', trigger)],
  ['JournalDto', 'entry under a trigger', 'drops', journal('triggers', withEntry)],
  ['JournalDto', 'entry under a behavior', 'drops', journal('behaviors', sharedWithEntry)],
  [
    'JournalDto',
    'behavior',
    'drops',
    journal('behaviors', (owner) => ({
      ...behavior(owner),
      loops: [loop({ behavior: behavior(owner) })],
    })),
  ],
  ['LoginDto', 'account', 'refuses', (owner) => ({ user: user(owner) })],
  ['BrowserLoginDto', 'account', 'refuses', (owner) => ({ user: user(owner) })],
  ['SessionDto', 'login', 'refuses', owned],
  ['SessionListDto', 'login', 'drops', listOf(owned)],
  ['SecurityDto', 'account', 'refuses', ownedWith('hasPassword')],
  ['StorageDto', 'account', 'refuses', ownedWith('lastBackupAt')],
  ['TotpSecretDto', 'secret', 'refuses', ownedWith('secret')],
  ['RecoveryCodesDto', 'secret', 'refuses', ownedWith('recoveryCodes')],
  ['ApiTokenDto', 'token', 'refuses', owned],
  ['NewApiTokenDto', 'token', 'refuses', owned],
  ['ApiTokenListDto', 'token', 'drops', listOf(owned)],
  ['EntryDto', 'entry', 'refuses', owned],
  ['EntryRecordDto', 'entry', 'refuses', owned],
  ['EntryPageDto', 'entry', 'drops', listOf(owned)],
  ['EntryBatchDto', 'entry', 'drops', listOf(owned)],
  ['TriggerViewDto', 'trigger', 'refuses', trigger],
  ['TriggerViewDto', 'behavior', 'drops', withBehavior],
  ['TriggerViewDto', 'entry', 'drops', withEntry],
  ['TriggerRecordDto', 'trigger', 'refuses', trigger],
  ['TriggerRecordDto', 'entry', 'drops', withEntry],
  ['TriggerPageDto', 'trigger', 'drops', listOf(trigger)],
  ['TriggerWithEntriesDto', 'trigger', 'refuses', (owner) => ({ ...owned(owner), loop: loop({}) })],
  [
    'TriggerWithEntriesDto',
    'entry',
    'drops',
    (owner) => ({ ...MINE, loop: loop({ entry: owned(owner) }) }),
  ],
  ['BehaviorDto', 'behavior', 'refuses', behavior],
  ['BehaviorViewDto', 'behavior', 'refuses', behavior],
  ['BehaviorViewDto', 'trigger', 'drops', sharedWithTrigger],
  ['BehaviorViewDto', 'entry', 'drops', sharedWithEntry],
  ['BehaviorRecordDto', 'behavior', 'refuses', behavior],
  ['BehaviorRecordDto', 'entry', 'drops', sharedWithEntry],
  ['BehaviorPageDto', 'behavior', 'drops', listOf(behavior)],
  [
    'BehaviorWithEntriesDto',
    'behavior',
    'refuses',
    (owner) => ({ ...behavior(owner), loop: loop({}) }),
  ],
  [
    'BehaviorWithEntriesDto',
    'entry',
    'drops',
    (owner) => ({ ...SHARED, loop: loop({ entry: owned(owner) }) }),
  ],
  ['NamedDto', 'trigger', 'refuses', trigger],
  ['NamedDto', 'behavior', 'refuses', behavior],
  ['AlternativeDto', 'behavior', 'refuses', aboutBehavior],
  ['LoopDto', 'trigger', 'refuses', aboutTrigger],
  ['LoopListDto', 'behavior', 'refuses', listOf(aboutBehavior)],
  ['FrequentListDto', 'trigger', 'refuses', listOf(aboutTrigger)],
  ['RunningGoalDto', 'behavior', 'refuses', aboutBehavior],
  ['RunningGoalListDto', 'behavior', 'refuses', listOf(aboutBehavior)],
  ['SwapDto', 'alternative', 'refuses', (owner) => ({ alternatives: [aboutBehavior(owner)] })],
  ['SwapListDto', 'trigger', 'refuses', listOf(aboutTrigger)],
  ['GoalProgressDto', 'behavior', 'refuses', aboutBehavior],
  ['GoalListDto', 'behavior', 'refuses', listOf(aboutBehavior)],
  [
    'SwapListDto',
    'habit to resist',
    'refuses',
    (owner) => ({ items: [], resisting: [aboutBehavior(owner)] }),
  ],
  ['PlanProgressDto', 'trigger', 'refuses', aboutTrigger],
  ['PlanListDto', 'behavior', 'refuses', listOf(aboutBehavior)],
  ['NamedPlanDto', 'trigger', 'refuses', aboutTrigger],
  ['ReviewedLoopDto', 'trigger', 'refuses', aboutTrigger],
  ['ReviewedGoalDto', 'behavior', 'refuses', aboutBehavior],
  ['ReviewedPlanDto', 'behavior', 'refuses', aboutBehavior],
  ['ReviewDto', 'loop', 'refuses', (owner) => ({ loops: [aboutTrigger(owner)] })],
  ['HabitWeeksDto', 'behavior', 'refuses', aboutBehavior],
  ['WeekListDto', 'plan', 'refuses', (owner) => ({ items: [], plans: [aboutTrigger(owner)] })],
  ['LastTimesDto', 'entry', 'drops', listOf(owned)],
  ['ListedEntryDto', 'entry', 'refuses', owned],
  ['SkipDto', 'day off', 'refuses', skip],
  ['SkipPageDto', 'day off', 'drops', listOf(skip)],
  ['TrashItemDto', 'record', 'refuses', trashed],
  ['TrashPageDto', 'record', 'drops', listOf(trashed)],
  ['ImportDto', 'import', 'refuses', trashed],
  ['ImportPageDto', 'import', 'drops', listOf(trashed)],
  ['ReminderRecordDto', 'reminder', 'refuses', owned],
  ['ReminderListDto', 'reminder', 'drops', listOf(owned)],
  ['ChannelDto', 'channel', 'refuses', channel],
  ['ChannelListDto', 'channel', 'drops', listOf(channel)],
  ['TriggerDto', 'trigger', 'refuses', owned],
  ['DeletionDto', 'deletion', 'refuses', owned],
  ['SyncPageDto', 'trigger', 'drops', changed('triggers', owned)],
  ['SyncPageDto', 'behavior', 'drops', changed('behaviors', behavior)],
  ['SyncPageDto', 'entry', 'drops', changed('entries', owned)],
  ['SyncPageDto', 'deletion', 'drops', changed('deleted', owned)],
];

/** Figures, links and fresh tokens have no owner. A plan or a parent is part of a checked row. */
const WITHOUT_OWNER =
  /^(\w+Links|Calendar(Day)?|Rhythm(Cell)?|GoalDay|Totals|Period|GoalInPeriod|(Habit)?Week|RunningPeriod|RunningAmount|CountedEntry|Target|Choice|Methods|ProviderUrl|Identified|Interval|ImportReport|PreviewEntry|Column|Doubt|Warning|LeftOut(Row)?|Cell(s|Row)?|Sheet|UndoResult|Created|Tokens|Health|MergeResult|PlanSide|Plan|Parent|CueTiming|UsualTime|PushKey|ChannelTest)Dto$/;

async function jsonOf(dto: string, rows: object, viewer?: { id: string }) {
  return JSON.stringify(
    await serialize(responseDtos().get(dto)!, rows, { viewer, url: '/', basePath: '' }),
  );
}

test('every response DTO is in the table, or has no owner', () => {
  const names = [...responseDtos().keys()].filter((name) => !WITHOUT_OWNER.test(name));
  expect(new Set(CASES.map(([dto]) => dto))).toEqual(new Set(names));
});

describe.each(CASES)('%s, handed a %s', (dto, _holding, outcome, rowsOf) => {
  test("shows the viewer's own", async () => {
    expect(await jsonOf(dto, rowsOf('me'), { id: 'me' })).toContain("me's");
  });

  test(`${outcome} another user's`, async () => {
    const shown = jsonOf(dto, rowsOf('stranger'), { id: 'me' });
    if (outcome === 'refuses')
      await expect(shown).rejects.toThrow('a row that its viewer may not see');
    else expect(await shown).not.toContain('stranger');
  });
});

test.each([
  ['PickType', PickType(TriggerDto, ['name'])],
  ['OmitType', OmitType(TriggerDto, ['id'])],
])('a DTO made with %s keeps the check', async (_, dto) => {
  const context = { viewer: { id: 'me' }, url: '/', basePath: '' };
  await expect(serialize(dto, owned('stranger'), context)).rejects.toThrow('may not see');
  await expect(new FastCopier(context).copy(dto, owned('stranger'))).rejects.toThrow('may not see');
});

test('without a viewer nothing is shown', async () => {
  await expect(jsonOf('JournalDto', user('me'))).rejects.toThrow('may not see');
  expect(await jsonOf('EntryBatchDto', listOf(owned)('me'))).toBe('{"data":[]}');
});

test.each([
  ['TriggerViewDto', "another trigger's loop", MINE, { trigger: { ...MINE, id: 'other' } }],
  ['TriggerViewDto', "another trigger's entry", MINE, { entry: { triggerId: 'other' } }],
  ['TriggerViewDto', "another behavior's entry", MINE, { entry: { behaviorId: 'other' } }],
  ['BehaviorViewDto', "another behavior's loop", SHARED, { behavior: { ...SHARED, id: 'other' } }],
  ['BehaviorViewDto', "another trigger's entry", SHARED, { entry: { triggerId: 'other' } }],
])('%s drops %s', async (dto, _, parent, misplaced) => {
  const entryIds = async (parts: object) =>
    (await jsonOf(dto, { ...parent, loops: [loop(parts)] }, { id: 'me' })).match(/"id":"e"/g);
  expect([await entryIds({}), await entryIds(misplaced)]).toEqual([['"id":"e"'], null]);
});

// Beside one that belongs there, since a loop with none is left out as a whole.
test.each([
  ['TriggerViewDto', MINE],
  ['BehaviorViewDto', SHARED],
])('%s picks the right entry from among misplaced ones', async (dto, parent) => {
  const wrong = [{ userId: 'stranger' }, { triggerId: 'other' }, { behaviorId: 'other' }];
  const mixed = loop({});
  mixed.entries.push(
    ...wrong.flatMap((fields) => loop({ entry: { ...fields, id: 'wrong' } }).entries),
  );
  const json = await jsonOf(dto, { ...parent, loops: [mixed] }, { id: 'me' });
  expect(json.match(/"id":"(e|wrong)"/g)).toEqual(['"id":"e"']);
});
