import type { QueryKey } from '@tanstack/react-query';
import { useState } from 'react';
import { useWrite } from '../api/use-write';
import { useDraft } from '../session/use-draft';
import { type Bind, bindTo } from '../ui/bind';
import type { Submission } from '../ui/Form';
import type { ChooserProps } from './ConflictChooser';

/** Throughout, null is a goal or plan that is not set, which differs from the form's defaults. */
interface Options<Values> {
  /** Of the two versions, in a conflict. */
  label: string;
  draftKey: string;
  initial: Values | null;
  defaults: Values;
  affected: QueryKey[];
  /** Two versions that read the same are the same. */
  describe: (values: Values) => string;
  read: () => Promise<{ values: Values | null; version: string }>;
  write: (values: Values | null, version: string) => Promise<unknown>;
  onClose: () => void;
}

export interface GoalOrPlanForm<Values> {
  values: Values;
  bind: Bind<Values>;
  submission: Submission;
  save: () => void;
  /** Undefined while there is nothing to remove. */
  remove: (() => void) | undefined;
  /** Set while the person chooses between two versions. */
  chooser: ChooserProps<{ whole: string | null }> | undefined;
  /** Keeps the draft. */
  close: () => void;
  /** Discards the draft. */
  cancel: () => void;
}

interface Choice<Values> {
  mine: Values | null;
  theirs: Values | null;
  keepsTheirs: boolean;
}

/**
 * Like `useRecordForm`, but the fields are not merged, since half of one device's goal or plan and
 * half of another's would be neither's.
 */
export function useGoalOrPlanForm<Values extends object>(
  options: Options<Values>,
): GoalOrPlanForm<Values> {
  const { label, draftKey, initial, defaults, affected, describe, read, write, onClose } = options;
  const draft = useDraft(draftKey, { base: initial, values: initial ?? defaults });
  const [choice, setChoice] = useState<Choice<Values>>();
  const { base, values } = draft.value;
  const textOf = (one: Values | null): string | null => one && describe(one);

  function finish(): void {
    draft.discard();
    onClose();
  }

  /** Resolves to whether it is settled. */
  async function store(mine: Values | null): Promise<boolean> {
    if (choice?.keepsTheirs) return true;
    const known = choice ? choice.theirs : base;
    if (choice) draft.set({ base: known, values });
    setChoice(undefined);

    const { values: theirs, version } = await read();
    if (![known, mine].map(textOf).includes(textOf(theirs))) {
      // Unless the person says otherwise, nothing is removed that they had not seen.
      setChoice({ mine, theirs, keepsTheirs: !mine });
      return false;
    }
    await write(mine, version);
    return true;
  }

  const submission = useWrite(affected, store, (isSettled) => {
    if (isSettled) finish();
  });
  const bind = bindTo(values, (next) => {
    draft.set({ base, values: next });
  });

  function remove(): void {
    if (!submission.isPending) submission.mutate(null);
  }

  return {
    values,
    bind,
    submission,
    save: () => {
      submission.mutate(choice ? choice.mine : values);
    },
    remove: initial && !choice ? remove : undefined,
    chooser: choice && {
      conflict: {
        views: { whole: { label } },
        mine: { whole: textOf(choice.mine) },
        theirs: { whole: textOf(choice.theirs) },
      },
      sides: { whole: choice.keepsTheirs ? 'theirs' : 'mine' },
      onChange: ({ whole }) => {
        setChoice({ ...choice, keepsTheirs: whole === 'theirs' });
      },
    },
    close: onClose,
    cancel: finish,
  };
}
