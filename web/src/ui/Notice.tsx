import { Trans } from '@lingui/react/macro';
import { CircleAlert, Info, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { errorMessageOf } from '../api/error-message';
import { Button } from './Button';
import { TextWithQuotes } from './UserText';

interface Props {
  icon?: LucideIcon;
  isWarning?: boolean;
  role?: 'alert' | 'status';
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ icon: Icon = Info, isWarning, role, action, children }: Props): ReactNode {
  return (
    <div className={isWarning ? 'notice warm' : 'notice'} role={role}>
      <Icon />
      <div className="grow">{children}</div>
      {action}
    </div>
  );
}

/** In a long form it may appear below the fold. */
function reveal(element: HTMLElement | null): void {
  if (element?.closest('dialog')) element.scrollIntoView({ block: 'nearest' });
}

export function ErrorNotice({
  error,
  onRetry,
}: {
  error: unknown;
  onRetry?: () => void;
}): ReactNode {
  if (!error) return null;
  const retry = onRetry && (
    <Button variant="quiet" onClick={onRetry}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    <div ref={reveal}>
      <Notice isWarning icon={CircleAlert} role="alert" action={retry}>
        <TextWithQuotes>{errorMessageOf(error)}</TextWithQuotes>
      </Notice>
    </div>
  );
}
