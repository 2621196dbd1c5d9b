import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';

interface Props {
  title: ReactNode;
  onClose: () => void;
  /** For what is shown only once: neither Escape nor a tap beside it closes it. */
  closesByButtonOnly?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser holds the focus in it, and gives it back. */
export function Dialog({ title, onClose, closesByButtonOnly, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    const close = (): void => element?.close();
    element?.showModal();
    // React's `autoFocus` comes too early, while the dialog is still closed.
    element?.querySelector<HTMLElement>('[data-focused-first]')?.focus();
    // Back would otherwise change the screen behind it.
    addEventListener('hashchange', close);
    return () => {
      removeEventListener('hashchange', close);
      close();
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      className="dialog"
      aria-labelledby={titleId}
      closedby={closesByButtonOnly ? 'none' : 'any'}
      onClose={(event) => {
        // React passes on the event of a dialog inside this one, and of one that has opened again.
        if (event.target === event.currentTarget && !event.currentTarget.open) onClose();
      }}
    >
      <header>
        <h2 id={titleId} className="grow" tabIndex={-1}>
          {title}
        </h2>
        <button type="button" className="button icon" aria-label="Close" onClick={onClose}>
          <X />
        </button>
      </header>
      <div>{children}</div>
    </dialog>
  );
}
