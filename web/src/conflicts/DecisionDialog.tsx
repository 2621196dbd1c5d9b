import type { QueryKey } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useWrite } from '../api/use-write';
import { useDraft } from '../session/use-draft';
import { type Bind, bindTo } from '../ui/bind';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { ConflictChooser } from './ConflictChooser';

/** Throughout, null is a goal or plan that is not set, which differs from the form's defaults. */
interface Props<Values> {
  title: ReactNode;
  label: string;
  draftKey: string;
  affected: QueryKey[];
  initial: Values | null;
  defaults: Values;
  /** Two versions that read the same are the same. */
  describe: (values: Values) => string;
  read: () => Promise<{ values: Values | null; version: string }>;
  write: (values: Values | null, version: string) => Promise<unknown>;
  onClose: () => void;
  children: (bind: Bind<Values>, values: Values) => ReactNode;
}

interface Choice<Values> {
  mine: Values | null;
  theirs: Values | null;
  keepsTheirs: boolean;
}

/**
 * A `RecordDialog` for a goal or a plan. Its fields are not merged, since half of one device's and
 * half of another's would be neither's.
 */
export function DecisionDialog<Values extends object>(props: Props<Values>): ReactNode {
  const { initial, onClose } = props;
  const draft = useDraft(props.draftKey, { base: initial, values: initial ?? props.defaults });
  const [choice, setChoice] = useState<Choice<Values>>();
  const { base, values } = draft.value;
  const textOf = (one: Values | null): string | null => one && props.describe(one);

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

    const { values: theirs, version } = await props.read();
    if (![known, mine].map(textOf).includes(textOf(theirs))) {
      // Unless the person says otherwise, nothing is removed that they had not seen.
      setChoice({ mine, theirs, keepsTheirs: !mine });
      return false;
    }
    await props.write(mine, version);
    return true;
  }

  const save = useWrite(props.affected, store, (isSettled) => {
    if (isSettled) finish();
  });
  const bind = bindTo(values, (next) => {
    draft.set({ base, values: next });
  });

  return (
    <FormDialog
      title={props.title}
      submitLabel={choice ? 'Save my choice' : 'Save'}
      submission={save}
      onSubmit={() => {
        save.mutate(choice ? choice.mine : values);
      }}
      onClose={onClose}
      onCancel={finish}
      otherAction={
        !choice &&
        initial && (
          <button
            type="button"
            className="button quiet danger"
            onClick={() => {
              if (!save.isPending) save.mutate(null);
            }}
          >
            Remove
          </button>
        )
      }
    >
      {choice ? (
        <>
          <Notice role="alert">
            This was changed on another device meanwhile. Choose what to keep.
          </Notice>
          <ConflictChooser
            conflict={{
              views: { whole: { label: props.label } },
              mine: { whole: textOf(choice.mine) },
              theirs: { whole: textOf(choice.theirs) },
            }}
            sides={{ whole: choice.keepsTheirs ? 'theirs' : 'mine' }}
            onChange={({ whole }) => {
              setChoice({ ...choice, keepsTheirs: whole === 'theirs' });
            }}
          />
        </>
      ) : (
        props.children(bind, values)
      )}
    </FormDialog>
  );
}
