import { useState } from 'react';
import { hasStatus } from '../api/errors';
import { affectedBy } from '../api/query-keys';
import { type Mutation, useWrite } from '../api/use-write';
import { changesFrom, isEmpty, merge } from '../model/merge';
import { useDraft } from '../session/use-draft';
import { type Bind, bindTo } from '../ui/bind';
import { type ChooserProps, chosenValues, type FieldViews, type Sides } from './ConflictChooser';

interface Options<Values> {
  draftKey: string;
  initial: Values;
  views: FieldViews<Values>;
  /** The record as it is now. A new one has none. */
  read?: () => Promise<{ values: Values; version: string }>;
  write: (values: Values, version: string | undefined) => Promise<unknown>;
  onClose: () => void;
}

export interface RecordForm<Values> {
  bind: Bind<Values>;
  save: Mutation<boolean>;
  /** Set while the person chooses between two versions. */
  chooser: ChooserProps<Values> | undefined;
  isRenameRefused: boolean;
  /** Keeps the draft. */
  close: () => void;
  /** Discards the draft. */
  cancel: () => void;
}

/** A form that keeps a draft, and overwrites no change from another device without asking. */
export function useRecordForm<Values extends object>(options: Options<Values>): RecordForm<Values> {
  const { draftKey, initial, views, read, write, onClose } = options;
  const draft = useDraft(draftKey, { base: initial, values: initial });
  const [theirs, setTheirs] = useState<Partial<Values>>();
  const [sides, setSides] = useState<Sides<Values>>({});
  const { base, values } = draft.value;
  const conflict = theirs && { views, mine: values, theirs };

  function finish(): void {
    draft.discard();
    onClose();
  }

  /** Resolves to whether it was stored. */
  async function store(): Promise<boolean> {
    const known = { ...base, ...theirs };
    const wanted = { ...values, ...(conflict && chosenValues(conflict, sides)) };
    draft.set({ base: known, values: wanted });
    setTheirs(undefined);

    const current = await read?.();
    const stored = current?.values ?? known;
    const { toWrite, conflicting } = merge([known], changesFrom(known, wanted), stored);
    if (!isEmpty(conflicting)) {
      setSides({});
      setTheirs(conflicting);
      return false;
    }
    await write({ ...stored, ...toWrite }, current?.version);
    return true;
  }

  const save = useWrite(affectedBy.journal, store, (isStored) => {
    if (isStored) finish();
  });
  const bind = bindTo(values, (next) => {
    draft.set({ base, values: next });
  });
  return {
    bind,
    save,
    chooser: conflict && { conflict, sides, onChange: setSides },
    isRenameRefused: Boolean(read && hasStatus(save.error, 409) && save.error.fields.name),
    close: onClose,
    cancel: finish,
  };
}
