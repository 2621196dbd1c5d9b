import type { Type } from '@nestjs/common';
import { isObject } from 'class-validator';
import { Behavior } from '../../../database/entities/behavior.entity.js';
import { type Parent, PARENTS } from '../../../database/entities/entry.entity.js';
import { Goal } from '../../../database/entities/goal.entity.js';
import { Trigger } from '../../../database/entities/trigger.entity.js';
import { User } from '../../../database/entities/user.entity.js';
import { InvalidInput } from '../../../http/errors/errors.js';
import { columnRule } from '../../../http/validation/column-rule.js';
import type { FieldRule } from '../../../http/validation/field-rule.js';
import { hashOf } from '../../../text/hash.js';
import type { Moment } from '../../../time/day.js';
import { parseIsoTime, parseMoment } from '../../../time/moment.js';
import { JSON_FIELDS, JSON_FORMAT, JSON_VERSION } from '../../own-formats.js';
import type { Draft, ParentDraft, Where } from '../draft.js';
import { quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';

type Fields = Record<string, unknown>;
type Rules = Record<string, FieldRule>;

const ID: FieldRule = { type: 'string', required: true, minLength: 1, maxLength: 36 };
const TIME: FieldRule = { type: 'string', format: 'moment' };
const TOP_FIELDS = ['format', 'version', ...Object.keys(JSON_FIELDS)];

function rulesOf(entity: Type, ...fields: string[]): Rules {
  return Object.fromEntries(fields.map((field) => [field, columnRule(entity, field)]));
}

const SETTINGS_RULES = rulesOf(User, ...JSON_FIELDS.settings);
const PARENT_RULES: Record<Parent, Rules> = {
  trigger: { id: ID, ...rulesOf(Trigger, 'name', 'description', 'category') },
  behavior: {
    id: ID,
    ...rulesOf(Behavior, 'name', 'description', 'type'),
    goal: { ...columnRule(Goal, 'goal'), required: false, nullable: true },
  },
};
const ENTRY_RULES: Rules = {
  id: { ...ID, required: false },
  triggerId: ID,
  behaviorId: ID,
  occurredAt: { ...TIME, required: true },
};

export async function readOwnJson(document: unknown, draft: Draft): Promise<void> {
  const file = Object(document) as Fields;
  if (file.format !== JSON_FORMAT) {
    throw InvalidInput.at(
      'format',
      `must be "${JSON_FORMAT}": this JSON is not a file from GET /export`,
    );
  }
  if (file.version !== JSON_VERSION) {
    throw InvalidInput.at(
      'version',
      `must be the number ${JSON_VERSION}. A file from a newer release needs a newer server`,
    );
  }
  warnOfUnknown(file, TOP_FIELDS, 'the file', draft);
  const settings = objectAt('settings', file.settings ?? {}, draft) ?? {};
  warnOfUnknown(settings, JSON_FIELDS.settings, 'settings', draft);
  draft.settings = checked(settings, SETTINGS_RULES, (field) => `settings.${field}`, draft);

  const parents = {
    trigger: await readParents(file, 'trigger', draft),
    behavior: await readParents(file, 'behavior', draft),
  };
  await forEachRecord(file, 'entries', draft, (record, where) => {
    const fields = checked(record, ENTRY_RULES, where, draft) as Record<string, string | undefined>;
    const [trigger, behavior] = PARENTS.map((kind) => {
      const id = fields[`${kind}Id`];
      if (id !== undefined && !parents[kind].has(id))
        draft.findings.problem(where(`${kind}Id`), `is not among the file's ${kind}s`);
      return parents[kind].get(id ?? '');
    });
    const content = draft.content(record, where);
    draft.addEntry({
      trigger,
      behavior,
      moment: draft.moment(parseIsoTime(fields.occurredAt ?? ''), where),
      content,
      // Only a UUID means the same entry in every file.
      importKey:
        fields.id?.length === 36
          ? fields.id
          : hashOf('json', fields, trigger?.fields.name, behavior?.fields.name, content),
      timestamps: timestampsOf(record, where, draft),
    });
  });
}

async function readParents(
  file: Fields,
  kind: Parent,
  draft: Draft,
): Promise<Map<string, ParentDraft | undefined>> {
  const byId = new Map<string, ParentDraft | undefined>();
  await forEachRecord(file, `${kind}s`, draft, (record, where) => {
    const { id, goal, ...fields } = checked(record, PARENT_RULES[kind], where, draft);
    if (typeof id !== 'string') return;
    if (byId.has(id)) draft.findings.problem(where('id'), 'is used twice');
    const parent = {
      sourceId: id,
      goal,
      fields: { ...fields, ...timestampsOf(record, where, draft) },
    };
    byId.set(
      id,
      fields.name === undefined ? undefined : draft.addParent(kind, parent as ParentDraft),
    );
  });
  return byId;
}

async function forEachRecord(
  file: Fields,
  list: 'triggers' | 'behaviors' | 'entries',
  draft: Draft,
  visit: (record: Fields, where: Where) => void,
): Promise<void> {
  const items = file[list];
  if (!Array.isArray(items)) throw InvalidInput.at(list, 'must be an array');

  await forEachPaced(items, (item, index) => {
    const record = objectAt(`${list}.${index}`, item, draft);
    if (!record) return;
    warnOfUnknown(record, JSON_FIELDS[list], list, draft);
    visit(record, (field) => `${list}.${index}.${field}`);
  });
}

function objectAt(path: string, value: unknown, draft: Draft): Fields | undefined {
  if (isObject<Fields>(value)) return value;
  draft.findings.problem(path, 'must be an object');
  return undefined;
}

function warnOfUnknown(
  record: Fields,
  known: readonly string[],
  owner: string,
  draft: Draft,
): void {
  for (const field of Object.keys(record)) {
    if (!known.includes(field))
      draft.findings.warn(`The field ${quoted(field)} of ${owner} was ignored`);
  }
}

/** The fields that are there and good. */
function checked(record: Fields, rules: Rules, where: Where, draft: Draft): Fields {
  const fields: Fields = {};
  for (const [field, rule] of Object.entries(rules)) {
    const value = draft.check(rule, record[field], where, field);
    if (value !== undefined) fields[field] = value;
  }
  return fields;
}

function timestampsOf(record: Fields, where: Where, draft: Draft): Record<string, string> {
  const timestamps: Record<string, string> = {};
  for (const field of ['createdAt', 'updatedAt']) {
    const text = draft.check(TIME, record[field], where, field);
    if (typeof text !== 'string') continue;
    const { instant } = parseMoment(text, draft.options.zone) as Moment;
    timestamps[field] = new Date(instant).toISOString();
    if (!/^\d/.test(timestamps[field]))
      draft.findings.problem(where(field), 'must have a four-digit year in UTC');
  }
  return timestamps;
}
