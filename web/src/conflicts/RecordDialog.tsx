import { type ReactNode, useState } from 'react';
import { hasStatus } from '../api/errors';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { changesFrom, isEmpty, merge } from '../model/merge';
import { useDraft } from '../session/use-draft';
import { type Bind, bindTo } from '../ui/bind';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { chosenValues, ConflictChooser, type FieldViews, type Sides } from './ConflictChooser';

interface Props<Values> {
  title: ReactNode;
  draftKey: string;
  initial: Values;
  views: FieldViews<Values>;
  /** The record as it is now. A new one has none. */
  read?: () => Promise<{ values: Values; version: string }>;
  write: (values: Values, version: string | undefined) => Promise<unknown>;
  onClose: () => void;
  children: (bind: Bind<Values>, values: Values) => ReactNode;
}

/** A form that keeps a draft, and overwrites no change from another device without asking. */
export function RecordDialog<Values extends object>(props: Props<Values>): ReactNode {
  const { initial, views, read, write, onClose } = props;
  const draft = useDraft(props.draftKey, { base: initial, values: initial });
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

  return (
    <FormDialog
      title={props.title}
      submitLabel={conflict ? 'Save my choice' : 'Save'}
      submission={save}
      onSubmit={() => {
        save.mutate();
      }}
      onClose={onClose}
      onCancel={finish}
    >
      {conflict ? (
        <>
          <Notice role="alert">
            This was changed on another device meanwhile. Choose what to keep.
          </Notice>
          <ConflictChooser conflict={conflict} sides={sides} onChange={setSides} />
        </>
      ) : (
        props.children(bind, values)
      )}
      {read && hasStatus(save.error, 409) && save.error.fields.name && (
        <Notice>To join the two under that name, cancel and choose Merge.</Notice>
      )}
    </FormDialog>
  );
}
