// While any dialog is open, the history has one extra entry for the same screen. Back uses it up,
// and so reaches the dialog instead of changing the screen behind it or leaving the app.
import { useEffect, useEffectEvent } from 'react';

const DIALOG_ENTRY = 'dialog';

/** One for each open dialog, the topmost last. */
const listeners: (() => void)[] = [];
let isRemovingEntry = false;

function addOrRemoveEntry(): void {
  if (isRemovingEntry) return;
  const hasEntry = history.state === DIALOG_ENTRY;
  if (listeners.length > 0 && !hasEntry) history.pushState(DIALOG_ENTRY, '');
  if (listeners.length === 0 && hasEntry) {
    isRemovingEntry = true;
    history.back();
  }
}

addEventListener('popstate', () => {
  if (!isRemovingEntry && history.state !== DIALOG_ENTRY) listeners.at(-1)?.();
  isRemovingEntry = false;
  // By then a dialog that closes has gone, and one that stays needs an entry again.
  setTimeout(addOrRemoveEntry);
});

// Going to another screen calls off a step back that is still under way.
addEventListener('hashchange', () => {
  isRemovingEntry = false;
});

// A reload closes the dialog, and leaves its entry.
addEventListener('pageshow', addOrRemoveEntry);

/** While the component is shown, Back calls `onBack` and does nothing else. */
export function useBackButton(onBack: () => void): void {
  const handleBack = useEffectEvent(onBack);
  useEffect(() => {
    const listener = (): void => {
      handleBack();
    };
    listeners.push(listener);
    addOrRemoveEntry();
    return () => {
      listeners.splice(listeners.indexOf(listener), 1);
      // Later, since a dialog that takes this one's place can keep the entry.
      queueMicrotask(addOrRemoveEntry);
    };
  }, []);
}
