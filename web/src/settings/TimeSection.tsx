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

const HOURS = Array.from({ length: 13 }, (_, hour): Option<number> => [hour, formatHour(hour)]);
const WEEKDAYS = weekFrom(1).map((weekday): Option<number> => [
  weekday,
  formatWeekday(weekday, 'long'),
]);

export function TimeSection(): ReactNode {
  const account = useAccount();
  const toast = useToast();
  const save = useUpdateSettings(() => {
    toast({ message: 'Saved.' });
  });
  const { timeZone, dayStartHour, weekStart } = {
    ...account,
    ...(save.isPending && save.variables),
  };
  const zones = [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();

  return (
    <Section title="Days and weeks">
      <ZoneNotice />
      <div className="card stack form">
        <SelectField
          label="Time zone"
          hint="For reminders, goals and imports. Each entry keeps the clock of the place where you logged it."
          options={zones.map((zone): Option<string> => [zone, zoneName(zone)])}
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
