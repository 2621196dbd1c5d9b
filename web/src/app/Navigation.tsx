import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { ChartNoAxesColumn, CirclePlus, NotebookText, Repeat, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Brand } from '../ui/Brand';

const PLACES = [
  {
    to: '/',
    label: msg({
      message: `Log`,
      context: 'screen',
      comment: 'A tab: the screen for logging. Keep it under 10 letters.',
    }),
    icon: CirclePlus,
  },
  {
    to: '/journal',
    label: msg({ message: `Journal`, comment: 'A tab. Keep it under 10 letters.' }),
    icon: NotebookText,
  },
  {
    to: '/loops',
    label: msg({ message: `Loops`, comment: 'A tab. Keep it under 10 letters.' }),
    icon: Repeat,
  },
  {
    to: '/insights',
    label: msg({ message: `Insights`, comment: 'A tab. Keep it under 10 letters.' }),
    icon: ChartNoAxesColumn,
  },
  {
    to: '/settings',
    label: msg({ message: `Settings`, comment: 'A tab. Keep it under 10 letters.' }),
    icon: Settings,
  },
];

/** A bar at the bottom of a phone, and a column beside a wide screen. */
export function Navigation(): ReactNode {
  const [path] = useLocation();
  const current = `/${path.split('/')[1]}`;
  return (
    <nav
      className="navigation"
      aria-label={t({ message: `Main`, comment: 'The name of the main navigation.' })}
    >
      <Brand />
      {PLACES.map(({ to, label, icon: Icon }) => (
        <Link
          key={to}
          to={to}
          className="pressable"
          aria-current={to === current ? 'page' : undefined}
        >
          <Icon />
          {i18n._(label)}
        </Link>
      ))}
    </nav>
  );
}
