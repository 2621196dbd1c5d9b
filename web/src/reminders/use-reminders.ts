import { i18n } from '@lingui/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Reminder, Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useAccount, useApi } from '../session/context';
import { chooseLanguage, useLanguageChoice } from '../session/language-store';
import { usePersistedQuery } from '../session/use-persisted-query';

export type Subject = Pick<Reminder, 'triggerId' | 'behaviorId'>;
export type ReminderValues = Subject & Pick<Reminder, 'time' | 'weekdays' | 'discreet' | 'paused'>;

export const THE_DAY: Subject = { triggerId: null, behaviorId: null };

/** They stay on the device, so that a tap on a notification finds its place offline. */
export function useReminders(): UseQueryResult<Reminder[]> {
  return usePersistedQuery(
    queryKeys.reminders,
    async (api) => (await dataOf(api.GET('/api/v1/reminders'))).data,
  );
}

export function useUsualTime(triggerId: string | null): UseQueryResult<Schemas['CueTimingDto']> {
  const api = useApi();
  return useQuery({
    queryKey: [...queryKeys.usualTime, triggerId],
    queryFn: () =>
      dataOf(
        api.GET('/api/v1/insights/usual-time', {
          params: { query: { triggerId: triggerId ?? '' } },
        }),
      ),
    enabled: triggerId !== null,
  });
}

/** Of a stored reminder it sends only what was changed, so that it undoes no edit from another device. */
export function useSaveReminder(
  stored: Reminder | undefined,
  onDone: (saved: Reminder) => void,
): Mutation<Reminder, { values: ReminderValues; changes: Partial<ReminderValues> }> {
  const api = useApi();
  const account = useAccount();
  const { language } = useLanguageChoice();
  return useWrite(
    affectedBy.reminder,
    ({ values, changes }) =>
      dataOf(
        stored
          ? api.PATCH('/api/v1/reminders/{id}', {
              params: { path: { id: stored.id } },
              body: changes,
            })
          : api.POST('/api/v1/reminders', { body: values }),
      ),
    (saved) => {
      // The server cannot follow the browser, and would write the reminder in English.
      if (language === null && i18n.locale !== 'en') void chooseLanguage(i18n.locale, account.id);
      onDone(saved);
    },
  );
}

export function useDeleteReminder(onDone: () => void): Mutation<unknown, string> {
  const api = useApi();
  return useWrite(
    affectedBy.reminder,
    (id: string) => api.DELETE('/api/v1/reminders/{id}', { params: { path: { id } } }),
    onDone,
  );
}
