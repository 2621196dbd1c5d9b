import { createContext, type ReactNode, use, useState } from 'react';
import { useDevice } from '../session/context';
import { DRAFT_PREFIX, type EntryDraft, EntryEditor, type EntryToEdit } from './EntryEditor';

const OpenEditorContext = createContext<(entry: EntryToEdit) => void>(() => undefined);
const IsEditingContext = createContext(false);

export function useOpenEditor(): (entry: EntryToEdit) => void {
  return use(OpenEditorContext);
}

export function useIsEditing(): boolean {
  return use(IsEditingContext);
}

/** One editor for all screens. It opens again on an edit that was interrupted. */
export function EntryEditorProvider({ children }: { children: ReactNode }): ReactNode {
  const device = useDevice();
  const [entry, setEntry] = useState<EntryToEdit | undefined>(
    () =>
      [...device.drafts]
        .flatMap(([key, draft]) => (key.startsWith(DRAFT_PREFIX) ? (draft as EntryDraft) : []))
        .find(({ isPutAside }) => !isPutAside)?.entry,
  );
  return (
    <OpenEditorContext value={setEntry}>
      <IsEditingContext value={entry !== undefined}>{children}</IsEditingContext>
      {entry && (
        <EntryEditor
          key={entry.id}
          entry={entry}
          onClose={() => {
            setEntry(undefined);
          }}
        />
      )}
    </OpenEditorContext>
  );
}
