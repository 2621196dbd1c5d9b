import { ChevronLeft } from 'lucide-react';
import { createContext, type ReactNode, use, useId } from 'react';
import { Link } from 'wouter';
import { APP_NAME } from './Brand';

/** Whether to keep the screen's name out of the title, which tabs and the history show to anyone. */
export const HasPlainTitleContext = createContext(false);

interface ScreenProps {
  title: string;
  /** If it is not the title. */
  heading?: string;
  above?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export function Screen({
  title,
  heading = title,
  above,
  action,
  children,
}: ScreenProps): ReactNode {
  const hasPlainTitle = use(HasPlainTitleContext);
  return (
    <div className="stack roomy">
      <title>{hasPlainTitle ? APP_NAME : `${title} · ${APP_NAME}`}</title>
      <header className="screen-header">
        <div>
          {above}
          <h1>{heading}</h1>
        </div>
        {action}
      </header>
      {children}
    </div>
  );
}

export function BackLink({ to, children }: { to: string; children: string }): ReactNode {
  return (
    <Link to={to} className="button quiet back-link">
      <ChevronLeft />
      {children}
    </Link>
  );
}

interface SectionProps {
  title: ReactNode;
  aside?: ReactNode;
  children: ReactNode;
}

export function Section({ title, aside, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className="stack" aria-labelledby={id}>
      <div className="row apart">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
