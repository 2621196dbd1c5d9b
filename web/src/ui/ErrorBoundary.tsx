import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { CloudOff } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { Empty } from './states';

export function FatalError({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const reload = (
    <Button
      variant="primary"
      onClick={() => {
        location.reload();
      }}
    >
      <Trans>Reload</Trans>
    </Button>
  );
  return (
    <Empty icon={CloudOff} title={title} actions={reload}>
      {children}
    </Empty>
  );
}

/** Mostly for a screen whose script could not be fetched: with no network, or after a new release. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <FatalError title={t`This screen could not be shown`}>
        <Trans>What you have logged is safe. Reload once you have a connection.</Trans>
      </FatalError>
    );
  }
}
