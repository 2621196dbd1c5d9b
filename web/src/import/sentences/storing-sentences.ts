import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

export const STORING_SENTENCES: Sentences = {
  moodsFilledIn: msg({
    message:
      '{count, plural, one {Moods that an earlier import left empty were filled in for # entry.} other {Moods that an earlier import left empty were filled in for # entries.}}',
  }),
  amountsFilledIn: msg({
    message:
      '{count, plural, one {Amounts that an earlier import left empty were filled in for # entry.} other {Amounts that an earlier import left empty were filled in for # entries.}}',
  }),
  settingsNeedAccount: msg({
    message: 'The file’s settings were not applied, since an API token cannot change the account.',
  }),
  settingsKept: msg({
    message: 'The file’s settings were not applied, since your journal already has entries.',
  }),
  parentHasOtherName: msg({
    message: '{name} has become {newName} here, which got its new entries.',
  }),
  entryOffsetKept: msg({
    message:
      'An entry is stored with another UTC offset, which was kept. To change it, undo the earlier import first.',
  }),
  entryKept: msg({
    message:
      'The entry {name} at {occurredAt} differs from the one that the journal already has, which was kept.',
  }),
  planKept: msg({ message: 'Your plan for {name} differs from the file’s, and was kept.' }),
  planOfPlaceholderLeftOut: msg({
    message: 'The plan for {name} was left out: that trigger is a placeholder here.',
  }),
  planOfRenamedLeftOut: msg({
    message: 'The plan for {name} was left out: its behavior has another name here.',
  }),
  reminderOfRenamedLeftOut: msg({
    message: 'A reminder for {name} was left out: that has another name here.',
  }),
  targetsFilledIn: msg({
    message:
      '{count, plural, one {Targets that an earlier import left out were filled in for # goal.} other {Targets that an earlier import left out were filled in for # goals.}}',
  }),
  goalKept: msg({ message: 'Your goal for {name} differs from the file’s, and was kept.' }),
  unitKept: msg({
    message:
      'You measure {name} in {unit}, and the file in {other}. Your unit was kept, and the file’s amounts were not converted.',
  }),
  sharedBehaviorUsed: msg({
    message:
      '{name} is somebody else’s shared behavior. To keep yours apart, first create a private one of that name.',
  }),
  detailsKept: msg({ message: '{name} exists with other details, which were kept.' }),
  threeOfOneName: msg({ message: 'More than two are named {name}.' }),
  parentRenamed: msg({
    message: 'The file uses the name {name} twice, so one of the two is {newName} here.',
  }),
};
