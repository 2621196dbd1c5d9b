import { counted } from '../../common/text/counted.js';
import type { Draft } from '../draft.js';
import { defineImportMessages, quoted } from '../wording.js';

function filledIn(things: string, count: number): string {
  return `${things} that an earlier import left empty were filled in: ${counted(count, 'entry', 'entries')}`;
}

function notApplied(settings: Draft['settings']): string {
  return `The file's settings, ${JSON.stringify(settings)}, were not applied`;
}

export const STORING_MESSAGES = defineImportMessages({
  moodsFilledIn: ({ count }: { count: number }) => filledIn('Moods', count),
  amountsFilledIn: ({ count }: { count: number }) => filledIn('Amounts', count),
  settingsNeedAccount: (settings: Draft['settings']) =>
    `${notApplied(settings)}: an API token cannot change the account`,
  settingsKept: (settings: Draft['settings']) =>
    `${notApplied(settings)}: your journal already has entries`,
  parentHasOtherName: ({ name, newName }: { name: string; newName: string }) =>
    `${quoted(name)} has become ${quoted(newName)} here, which got its new entries`,
  entryOffsetKept: () =>
    'An entry is stored with another UTC offset, which was kept. To change it, undo the earlier import first',
  entryKept: ({ name, occurredAt }: { name: string; occurredAt: string }) =>
    `The entry ${quoted(name)} at ${occurredAt} differs from the one that the journal already has, which was kept`,
  planKept: ({ name }: { name: string }) =>
    `Your plan for ${quoted(name)} differs from the file's, and was kept`,
  planOfPlaceholderLeftOut: ({ name }: { name: string }) =>
    `The plan for ${quoted(name)} was left out: that trigger is a placeholder here`,
  planOfRenamedLeftOut: ({ name }: { name: string }) =>
    `The plan for ${quoted(name)} was left out: its behavior has another name here`,
  reminderOfRenamedLeftOut: ({ name }: { name: string }) =>
    `A reminder for ${quoted(name)} was left out: that has another name here`,
  targetsFilledIn: ({ count }: { count: number }) =>
    `Targets that an earlier import left out were filled in: ${counted(count, 'goal')}`,
  goalKept: ({ name }: { name: string }) =>
    `Your goal for ${quoted(name)} differs from the file's, and was kept`,
  unitKept: ({ name, unit, other }: { name: string; unit: string; other: string }) =>
    `You measure ${quoted(name)} in ${quoted(unit)}, and the file in ${quoted(other)}. Your unit was kept, and the file's amounts were not converted`,
  sharedBehaviorUsed: ({ name }: { name: string }) =>
    `${quoted(name)} is somebody else's shared behavior. To keep yours apart, first create a private one of that name`,
  detailsKept: ({ kind, name }: { kind: string; name: string }) =>
    `The ${kind} ${quoted(name)} exists with other details, which were kept`,
  threeOfOneName: ({ name }: { name: string }) => `has more than two named ${quoted(name)}`,
  parentRenamed: ({ kind, name, newName }: { kind: string; name: string; newName: string }) =>
    `Two ${kind}s are named ${quoted(name)}, so one is ${quoted(newName, 200)} here`,
});
