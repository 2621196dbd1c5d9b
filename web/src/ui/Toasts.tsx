import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { X } from 'lucide-react';
import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { errorMessageOf } from '../api/error-message';
import { Button } from './Button';
import { TextWithQuotes } from './UserText';

export interface Toast {
  message: string;
  undo?: () => Promise<unknown>;
}

const SHOWN_MS = 5000;
const SHOWN_WITH_UNDO_MS = 15_000;

const ToastContext = createContext<(toast: Toast) => void>(() => undefined);

export function useToast(): (toast: Toast) => void {
  return use(ToastContext);
}

/** For the `catch` of an action that has no form to show its error in. */
export function useErrorToast(): (error: unknown) => void {
  const toast = useToast();
  return (error) => {
    toast({ message: errorMessageOf(error) });
  };
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [toast, setToast] = useState<Toast>();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!toast) return;
    // The row that had the focus is gone, and the keyboard would have to start from the top.
    if (toast.undo) box.current?.focus({ preventScroll: true });
    const timer = setInterval(
      () => {
        if (!box.current?.matches(':focus-visible, :has(:focus-visible)')) setToast(undefined);
      },
      toast.undo ? SHOWN_WITH_UNDO_MS : SHOWN_MS,
    );
    return () => {
      clearInterval(timer);
    };
  }, [toast]);

  function dismiss(): void {
    document.querySelector('main')?.focus({ preventScroll: true });
    setToast(undefined);
  }

  function undo(): void {
    dismiss();
    toast?.undo?.().catch((error: unknown) => {
      setToast({ message: errorMessageOf(error) });
    });
  }

  return (
    <ToastContext value={setToast}>
      {children}
      <div role="status">
        {toast && (
          <div ref={box} className="floating toast" tabIndex={-1}>
            <p className="grow">
              <TextWithQuotes>{toast.message}</TextWithQuotes>
            </p>
            {toast.undo && (
              <Button variant="quiet" onClick={undo}>
                <Trans>Undo</Trans>
              </Button>
            )}
            <Button variant="icon" aria-label={t`Dismiss`} onClick={dismiss}>
              <X />
            </Button>
          </div>
        )}
      </div>
    </ToastContext>
  );
}
