import type { Message } from '../../common/text/messages.js';
import { Behavior } from '../../database/entities/behavior.entity.js';
import { Entry, type Parent, PARENTS } from '../../database/entities/entry.entity.js';
import { Plan, type PlanFields } from '../../database/entities/plan.entity.js';
import {
  DEFAULT_SETTINGS,
  problemWithBehaviorId,
  problemWithWeekdays,
  Reminder,
  type ReminderSettings,
} from '../../database/entities/reminder.entity.js';
import { Skip } from '../../database/entities/skip.entity.js';
import { Trigger } from '../../database/entities/trigger.entity.js';
import { User } from '../../database/entities/user.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import type { FieldRule } from '../../http/fields/field-rule.js';
import { hashOf } from '../../common/text/hash.js';
import type { Moment } from '../../common/time/day.js';
import { parseIsoTime, parseMoment } from '../../common/time/moment.js';
import { JSON_FIELDS, JSON_VERSION, type JsonList } from '../../common/own-formats.js';
import { MAX_REMINDERS } from '../../store/reminders.repository.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import { refusalAt } from '../place.js';
import {
  checked,
  checkedList,
  type Fields,
  forEachObject,
  listIn,
  objectAt,
  type Rules,
  rulesOf,
  warnOfUnknown,
} from './json-fields.js';
import { JSON_MESSAGES } from './json.messages.js';
import { readGoal, readUnit } from './own-json-goals.js';
import { markPlaceholdersByName } from '../placeholders.js';

const ID: FieldRule = { type: 'string', required: true, minLength: 1, maxLength: 36 };
const TIME: FieldRule = { type: 'string', format: 'moment' };
const TOP_FIELDS = ['format', 'version', ...Object.keys(JSON_FIELDS)];

const SETTINGS_RULES = rulesOf(User, ...JSON_FIELDS.settings);
const PARENT_RULES: Record<Parent, Rules> = {
  trigger: {
    id: ID,
    ...rulesOf(Trigger, 'name', 'description', 'category', 'archived', 'placeholder'),
  },
  behavior: {
    id: ID,
    ...rulesOf(Behavior, 'name', 'description', 'type'),
    ...rulesOf(Trigger, 'archived'),
  },
};
const PLAN_RULES: Rules = { behaviorId: ID, ...rulesOf(Plan, 'note', 'since') };
const SKIP = columnRule(Skip, 'day');
const FORMER_NAME = columnRule(Trigger, 'name');
const OPTIONAL_ID: FieldRule = { ...ID, required: false, nullable: true };
const REMINDER_RULES: Rules = {
  triggerId: OPTIONAL_ID,
  behaviorId: OPTIONAL_ID,
  ...rulesOf(Reminder, 'time', 'discreet', 'paused'),
};
const ENTRY_RULES: Rules = {
  id: { ...ID, required: false },
  triggerId: ID,
  behaviorId: ID,
  occurredAt: { ...TIME, required: true },
  ...rulesOf(Entry, 'timeKnown'),
};

/** By the id that the file gives it. Undefined for one that has a problem. */
type ParentsById = Map<string, ParentDraft | undefined>;

export async function readOwnJson(file: Fields, draft: Draft): Promise<void> {
  // Version 2 only adds fields, so one reader serves both.
  if (file.version !== 1 && file.version !== JSON_VERSION) {
    throw refusalAt(
      { path: 'version' },
      JSON_MESSAGES.unknownFileVersion({ latest: JSON_VERSION }),
    );
  }
  warnOfUnknown(file, TOP_FIELDS, JSON_MESSAGES.unknownFieldOfFile, draft);
  const settings = objectAt({ path: 'settings' }, file.settings ?? {}, draft) ?? {};
  warnOfUnknown(settings, JSON_FIELDS.settings, unknownFieldOf('settings'), draft);
  draft.settings = checked(
    settings,
    SETTINGS_RULES,
    (field) => ({ path: `settings.${field}` }),
    draft,
  );

  const behaviors = await readParents(file, 'behavior', draft, (record, where) => ({
    goal: readGoal(record, where, draft),
    unit: readUnit(record, where, draft),
    skips: checkedList(record, 'skips', SKIP, where, draft),
  }));
  const triggers = await readParents(file, 'trigger', draft, (record, where) => ({
    plan: readPlan(record, behaviors, where, draft),
  }));
  const parents = { trigger: triggers, behavior: behaviors };
  if (file.reminders !== undefined) await readReminders(file, parents, draft);
  await forEachRecord(file, 'entries', draft, (record, where) => {
    const { timeKnown, ...texts } = checked(record, ENTRY_RULES, where, draft);
    const fields = texts as Record<string, string | undefined>;
    const [trigger, behavior] = parentsOf(fields, parents, where, draft);
    const content = draft.content(record, where);
    const moment = draft.moment(parseIsoTime(fields.occurredAt ?? ''), where);
    if (moment && timeKnown === false) moment.timeKnown = false;
    // Keys from before there were amounts must stay as they are.
    const keyed = { ...content, amount: content.amount ?? undefined };
    draft.addEntry({
      trigger,
      behavior,
      moment,
      content,
      // Only a UUID means the same entry in every file.
      importKey:
        fields.id?.length === 36
          ? fields.id
          : hashOf('json', fields, trigger?.fields.name, behavior?.fields.name, keyed),
      timestamps: timestampsOf(record, where, draft),
    });
  });
  if (file.version === 1) markPlaceholdersByName(draft);
}

async function readParents(
  file: Fields,
  kind: Parent,
  draft: Draft,
  extrasOf: (record: Fields, where: Where) => Partial<ParentDraft>,
): Promise<ParentsById> {
  const byId: ParentsById = new Map();
  await forEachRecord(file, `${kind}s`, draft, (record, where) => {
    const { id, ...fields } = checked(record, PARENT_RULES[kind], where, draft);
    if (typeof id !== 'string') return;
    if (byId.has(id)) draft.findings.problem(where('id'), JSON_MESSAGES.idUsedTwiceInFile());
    const parent = {
      sourceId: id,
      ...extrasOf(record, where),
      formerNames: checkedList(record, 'formerNames', FORMER_NAME, where, draft),
      fields: { ...fields, ...timestampsOf(record, where, draft) },
    };
    byId.set(
      id,
      fields.name === undefined ? undefined : draft.addParent(kind, parent as ParentDraft),
    );
  });
  return byId;
}

/** The trigger and the behavior that a record gives by their ids in the file. */
function parentsOf(
  fields: Fields,
  parents: Record<Parent, ParentsById>,
  where: Where,
  draft: Draft,
): (ParentDraft | undefined)[] {
  return PARENTS.map((kind) => {
    const id = fields[`${kind}Id`];
    if (typeof id !== 'string') return undefined;
    if (!parents[kind].has(id))
      draft.findings.problem(where(`${kind}Id`), JSON_MESSAGES.parentNotInFile({ kind }));
    return parents[kind].get(id);
  });
}

async function readReminders(
  file: Fields,
  parents: Record<Parent, ParentsById>,
  draft: Draft,
): Promise<void> {
  if (listIn(file.reminders).length > MAX_REMINDERS)
    throw refusalAt(
      { path: 'reminders' },
      JSON_MESSAGES.fileHasTooManyReminders({ max: MAX_REMINDERS }),
    );
  await forEachRecord(file, 'reminders', draft, (record, where) => {
    const { triggerId, behaviorId, ...settings } = checked(record, REMINDER_RULES, where, draft);
    const clash = problemWithBehaviorId({ triggerId, behaviorId });
    if (clash) draft.findings.problem(where('behaviorId'), clash);
    const [trigger, behavior] = parentsOf({ triggerId, behaviorId }, parents, where, draft);
    const weekdays = record.weekdays ?? DEFAULT_SETTINGS.weekdays;
    const problem = problemWithWeekdays(weekdays);
    if (problem) draft.findings.problem(where('weekdays'), problem);
    const fields = { ...DEFAULT_SETTINGS, ...settings, weekdays } as ReminderSettings;
    draft.reminders.push({
      trigger,
      behavior,
      fields: { ...fields, ...timestampsOf(record, where, draft) },
    });
  });
}

function readPlan(
  trigger: Fields,
  behaviors: ParentsById,
  where: Where,
  draft: Draft,
): ParentDraft['plan'] {
  if (trigger.plan === null || trigger.plan === undefined) return undefined;
  const record = objectAt(where('plan'), trigger.plan, draft);
  if (!record) return undefined;
  warnOfUnknown(record, Object.keys(PLAN_RULES), JSON_MESSAGES.unknownFieldOfPlan, draft);
  const fields = checked(record, PLAN_RULES, (field) => where(`plan.${field}`), draft);
  const { behaviorId, note = null, since } = fields as Partial<PlanFields>;
  if (behaviorId === undefined || since === undefined) return undefined;
  if (!behaviors.has(behaviorId))
    draft.findings.problem(
      where('plan.behaviorId'),
      JSON_MESSAGES.parentNotInFile({ kind: 'behavior' }),
    );
  const behavior = behaviors.get(behaviorId);
  return behavior && { behavior, note, since };
}

async function forEachRecord(
  file: Fields,
  list: JsonList,
  draft: Draft,
  visit: (record: Fields, where: Where) => void,
): Promise<void> {
  const warningOf = unknownFieldOf(list);
  await forEachObject(file[list], list, draft, (record, where) => {
    warnOfUnknown(record, JSON_FIELDS[list], warningOf, draft);
    visit(record, where);
  });
}

function unknownFieldOf(part: string): (params: { name: string }) => Message {
  return ({ name }) => JSON_MESSAGES.unknownFieldOfPart({ name, part });
}

function timestampsOf(record: Fields, where: Where, draft: Draft): Record<string, string> {
  const timestamps: Record<string, string> = {};
  for (const field of ['createdAt', 'updatedAt']) {
    const text = draft.check(TIME, record[field], where, field);
    if (typeof text !== 'string') continue;
    const { instant } = parseMoment(text, draft.options.zone) as Moment;
    timestamps[field] = new Date(instant).toISOString();
    if (!/^\d/.test(timestamps[field]))
      draft.findings.problem(where(field), JSON_MESSAGES.timestampOutOfRange());
  }
  return timestamps;
}
