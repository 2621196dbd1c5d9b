import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { ZoneNotice } from '../reminders/ZoneNotice';
import { useAccount } from '../session/context';
import { useUpdateSettings } from '../session/use-update-settings';
import { weekFrom } from '../time/days';
import { formatHour, formatWeekday } from '../time/format';
import { zoneName } from '../time/zones';
import { type Option, SelectField } from '../ui/fields';
import { ErrorNotice } from '../ui/Notice';
import { Section } from '../ui/Screen';
import { useToast } from '../ui/Toasts';

const HOURS = Array.from({ length: 13 }, (_, hour) => hour);

export function TimeSection(): ReactNode {
  const account = useAccount();
  const toast = useToast();
  const save = useUpdateSettings(() => {
    toast({ message: t`Saved.` });
  });
  const { timeZone, dayStartHour, weekStart } = {
    ...account,
    ...(save.isPending && save.variables),
  };
  const zones = [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();

  return (
    <Section title={t`Days and weeks`}>
      <ZoneNotice />
      <div className="card stack form">
        <SelectField
          label={t`Time zone`}
          hint={t`For reminders, goals and imports. Each entry keeps the clock of the place where you logged it.`}
          options={zones.map((zone): Option<string> => [zone, zoneName(zone)])}
          value={timeZone}
          onChange={(value) => {
            save.mutate({ timeZone: value });
          }}
        />
        <SelectField
          label={t`Day starts at`}
          hint={t`What you log before this hour counts toward the day before.`}
          options={HOURS.map((hour): Option<number> => [hour, formatHour(hour)])}
          value={dayStartHour}
          onChange={(value) => {
            save.mutate({ dayStartHour: value });
          }}
        />
        <SelectField
          label={t`Week starts on`}
          options={weekFrom(1).map((day): Option<number> => [day, formatWeekday(day, 'long')])}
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
