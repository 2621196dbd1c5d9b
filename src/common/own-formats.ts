// What export writes and import reads back. People keep these files for years: add fields freely,
// and raise the version for any other change, keeping a reader for each earlier one.

export const JSON_FORMAT = 'habit-journal';
export const JSON_VERSION = 2;

const RECORD = ['id', 'createdAt', 'updatedAt'] as const;
const CONTENT = ['description', 'reward', 'result', 'mood', 'urge', 'resisted'] as const;

export const JSON_FIELDS = {
  settings: ['timeZone', 'dayStartHour', 'weekStart'],
  triggers: [
    ...RECORD,
    'name',
    'description',
    'category',
    'archived',
    'placeholder',
    'plan',
    'formerNames',
  ],
  behaviors: [
    ...RECORD,
    'name',
    'description',
    'type',
    'archived',
    'goal',
    'times',
    'days',
    'amount',
    'since',
    'earlierGoals',
    'unit',
    'usualAmount',
    'skips',
    'formerNames',
  ],
  reminders: [...RECORD, 'triggerId', 'behaviorId', 'time', 'weekdays', 'discreet', 'paused'],
  entries: [...RECORD, 'triggerId', 'behaviorId', 'occurredAt', 'timeKnown', ...CONTENT, 'amount'],
} as const;

export const JSON_LISTS = ['triggers', 'behaviors', 'reminders', 'entries'] as const;
export type JsonList = (typeof JSON_LISTS)[number];

/** Every release has written these, so a CSV is known as ours by them. */
export const FIRST_CSV_COLUMNS = ['occurredAt', 'trigger', 'behavior', ...CONTENT] as const;
export const CSV_COLUMNS = [...FIRST_CSV_COLUMNS, 'amount'] as const;

// Text that only looks guarded is guarded once more, so that removing one mark is always right.
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A leading apostrophe keeps a spreadsheet from running the cell. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
