import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Button } from '../ui/Button';

interface Props {
  icon: LucideIcon;
  label: string;
  hint: ReactNode;
  /** A screen to go to, or something to do. */
  action: string | (() => void);
}

export function SettingRow({ icon: Icon, label, hint, action }: Props): ReactNode {
  const content = (
    <>
      <Icon />
      <span className="grow">
        {label} <span className="small">{hint}</span>
      </span>
    </>
  );
  return (
    <li>
      {typeof action === 'string' ? (
        <Link to={action} className="item">
          {content}
          <ChevronRight />
        </Link>
      ) : (
        <Button variant="unstyled" className="item" onClick={action}>
          {content}
        </Button>
      )}
    </li>
  );
}
