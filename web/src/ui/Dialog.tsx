import { t } from '@lingui/core/macro';
import { X } from 'lucide-react';
import { type MouseEvent, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Button } from './Button';
import { useBackButton } from './use-back-button';

interface Props {
  title: ReactNode;
  onClose: () => void;
  /** For what is shown only once: neither Escape, Back nor a tap beside it closes it. */
  closesByButtonOnly?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser holds the focus in it, and gives it back. */
export function Dialog({ title, onClose, closesByButtonOnly, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const wasPressedBeside = useRef(false);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    // One that appears while the app is locked is shown when that ends.
    if (element?.isConnected) element.showModal();
    // React's `autoFocus` comes too early, while the dialog is still closed.
    element?.querySelector<HTMLElement>('[data-focused-first]')?.focus();
    return () => element?.close();
  }, []);

  function dismiss(): void {
    // Back also reaches a dialog that is behind the lock.
    if (!closesByButtonOnly && dialog.current?.isConnected) onClose();
  }

  useBackButton(dismiss);

  return (
    <dialog
      ref={dialog}
      className="dialog"
      aria-labelledby={titleId}
      closedby={closesByButtonOnly ? 'none' : undefined}
      onClose={({ target, currentTarget }) => {
        // React passes on the event of a dialog inside this one, and of one that has opened again.
        if (target !== currentTarget || currentTarget.open) return;
        // WebKit has no `closedby`, and a page cannot refuse a second Escape.
        if (closesByButtonOnly) currentTarget.showModal();
        else onClose();
      }}
      // Not `closedby="any"`, which would also take the second tap of a double tap.
      onMouseDown={(event) => {
        wasPressedBeside.current = isBesideDialog(event);
      }}
      onClick={(event) => {
        if (wasPressedBeside.current && isBesideDialog(event)) dismiss();
      }}
    >
      <header>
        <h2 id={titleId} className="grow" tabIndex={-1}>
          {title}
        </h2>
        <Button variant="icon" aria-label={t`Close`} onClick={onClose}>
          <X />
        </Button>
      </header>
      <div>{children}</div>
    </dialog>
  );
}

/** The backdrop's events have the dialog as their target. */
function isBesideDialog({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (x < left || x > right || y < top || y > bottom);
}
