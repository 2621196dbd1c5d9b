import './shell.css';
import { Sparkles } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { JournalScreen } from '../journal/JournalScreen';
import { LogScreen } from '../log/LogScreen';
import { OutboxStatus } from '../outbox-status/OutboxStatus';
import { Button } from '../ui/Button';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Notice } from '../ui/Notice';
import { Loading } from '../ui/states';
import { UrgeScreen } from '../urge/UrgeScreen';
import { UrgeUpkeep } from '../urge/UrgeUpkeep';
import { Navigation } from './Navigation';

// The first screen does not wait for these.
const LoopsScreen = lazy(() => import('../loops/LoopsScreen'));
const InsightsScreen = lazy(() => import('../insights/InsightsScreen'));
const ReviewScreen = lazy(() => import('../review/ReviewScreen'));
const SettingsScreen = lazy(() => import('../settings/SettingsScreen'));
const TrashScreen = lazy(() => import('../settings/TrashScreen'));
const ImportScreen = lazy(() => import('../import/ImportScreen'));

export function Shell({ isOutdated }: { isOutdated: boolean }): ReactNode {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);

  // As after a page load: a new screen is read from its top.
  useEffect(() => {
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [path]);

  const reload = (
    <Button
      variant="quiet"
      onClick={() => {
        location.reload();
      }}
    >
      Reload
    </Button>
  );
  return (
    <div className="shell">
      <Navigation />
      <main ref={main} tabIndex={-1}>
        <div className="banners">
          <OutboxStatus />
          {isOutdated && (
            <Notice icon={Sparkles} role="status" action={reload}>
              A new version is ready.
            </Notice>
          )}
        </div>
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/" component={LogScreen} />
              <Route path="/urge" component={UrgeScreen} />
              <Route path="/journal" component={JournalScreen} />
              <Route path="/loops/:view?" component={LoopsScreen} />
              <Route path="/insights" component={InsightsScreen} />
              <Route path="/insights/review" component={ReviewScreen} />
              <Route path="/settings" component={SettingsScreen} />
              <Route path="/settings/trash" component={TrashScreen} />
              <Route path="/settings/import" component={ImportScreen} />
              <Redirect to="/" replace />
            </Switch>
          </Suspense>
        </ErrorBoundary>
      </main>
      <UrgeUpkeep isAway={path !== '/urge'} />
    </div>
  );
}
