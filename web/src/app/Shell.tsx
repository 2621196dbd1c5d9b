import './shell.css';
import { Trans } from '@lingui/react/macro';
import { Sparkles } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { JournalScreen } from '../journal/JournalScreen';
import type { Due } from '../log/DueDialog';
import { LogScreen } from '../log/LogScreen';
import { OutboxStatus } from '../outbox-status/OutboxStatus';
import { ReminderNotices } from '../reminders/ReminderNotices';
import { useSendLanguage } from '../session/use-send-language';
import { withItsWords } from '../text/catalogues';
import { Button } from '../ui/Button';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Notice } from '../ui/Notice';
import { Loading } from '../ui/states';
import { UrgeScreen } from '../urge/UrgeScreen';
import { UrgeUpkeep } from '../urge/UrgeUpkeep';
import { Navigation } from './Navigation';
import { OpenReminder } from './OpenReminder';

// The first screen does not wait for these.
const LoopsScreen = lazy(() => withItsWords(import('../loops/LoopsScreen')));
const InsightsScreen = lazy(() => withItsWords(import('../insights/InsightsScreen')));
const ReviewScreen = lazy(() => withItsWords(import('../review/ReviewScreen')));
const SettingsScreen = lazy(() => withItsWords(import('../settings/SettingsScreen')));
const RemindersScreen = lazy(() => withItsWords(import('../settings/RemindersScreen')));
const TrashScreen = lazy(() => withItsWords(import('../settings/TrashScreen')));
const ImportScreen = lazy(() => withItsWords(import('../import/ImportScreen')));

export function Shell({ isOutdated }: { isOutdated: boolean }): ReactNode {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);
  const [due, setDue] = useState<Due>();
  useSendLanguage();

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
      <Trans>Reload</Trans>
    </Button>
  );
  return (
    <div className="shell">
      {/* First, so that it does not clear an urge which a reminder begins as the app opens. */}
      <UrgeUpkeep isAway={path !== '/urge'} />
      <Navigation />
      <main ref={main} tabIndex={-1}>
        <div className="banners">
          <OutboxStatus />
          <ReminderNotices isInSettings={path.startsWith('/settings')} />
          {isOutdated && (
            <Notice icon={Sparkles} role="status" action={reload}>
              <Trans>A new version is ready.</Trans>
            </Notice>
          )}
        </div>
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/">
                <LogScreen
                  due={due}
                  onDueClosed={() => {
                    setDue(undefined);
                  }}
                />
              </Route>
              <Route path="/reminder/:id/:day">
                {({ id, day }) => <OpenReminder id={id} day={day} onDue={setDue} />}
              </Route>
              <Route path="/urge" component={UrgeScreen} />
              <Route path="/journal" component={JournalScreen} />
              <Route path="/loops/:view?" component={LoopsScreen} />
              <Route path="/insights" component={InsightsScreen} />
              <Route path="/insights/review" component={ReviewScreen} />
              <Route path="/settings" component={SettingsScreen} />
              <Route path="/settings/reminders" component={RemindersScreen} />
              <Route path="/settings/trash" component={TrashScreen} />
              <Route path="/settings/import" component={ImportScreen} />
              <Redirect to="/" replace />
            </Switch>
          </Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}
