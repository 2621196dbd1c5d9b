import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { dataOf } from '../api/client';
import { invalidate } from '../api/invalidate';
import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { updateAccount } from '../session/account-store';
import { useAccount, useSession } from '../session/context';
import { weekFrom } from '../time/days';
import { formatHour, formatWeekday } from '../time/format';
import { type Option, SelectField } from '../ui/fields';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { useToast } from '../ui/Toasts';

const HOURS = Array.from({ length: 13 }, (_, hour): Option<number> => [hour, formatHour(hour)]);
const WEEKDAYS = weekFrom(1).map((weekday): Option<number> => [
  weekday,
  formatWeekday(weekday, 'long'),
]);

export function TimeSection(): ReactNode {
  const { api, queries } = useSession();
  const account = useAccount();
  const toast = useToast();
  const save = useMutation({
    // Arrow keys change a select several times in a row, and the last must win.
    scope: { id: 'settings' },
    mutationFn: (body: Schemas['UserPatchDto']) => dataOf(api.PATCH('/api/v1/users/me', { body })),
    onSuccess: (user) => {
      updateAccount(user);
      void invalidate(queries, affectedBy.journal);
      toast({ message: 'Saved.' });
    },
  });
  const { timeZone, dayStartHour, weekStart } = {
    ...account,
    ...(save.isPending && save.variables),
  };
  const zones = [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();

  return (
    <Section title="Days and weeks">
      <div className="card stack form">
        <SelectField
          label="Time zone"
          hint="For goals and imports. Each entry keeps the clock of the place where you logged it."
          options={zones.map((zone): Option<string> => [zone, zone.replaceAll('_', ' ')])}
          value={timeZone}
          onChange={(value) => {
            save.mutate({ timeZone: value });
          }}
        />
        <SelectField
          label="Day starts at"
          hint="What you log before this hour counts toward the day before."
          options={HOURS}
          value={dayStartHour}
          onChange={(value) => {
            save.mutate({ dayStartHour: value });
          }}
        />
        <SelectField
          label="Week starts on"
          options={WEEKDAYS}
          value={weekStart}
          onChange={(value) => {
            save.mutate({ weekStart: value });
          }}
        />
        <ErrorNotice error={save.error} />
      </div>
    </Section>
  );
}
