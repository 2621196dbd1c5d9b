import type { ReactNode } from 'react';

// A browser that translates a page sends its text to a service. What is marked here is not sent.
// It also sends `aria-label`, so a button with a name in that is marked whole, and has its visible
// word in a `<span translate="yes">`.

interface Props {
  className?: string;
  children: string;
}

/** A user's own words within a line, such as a name. They keep their own direction. */
export function UserText(props: Props): ReactNode {
  return <bdi translate="no" {...props} />;
}

/** A user's own lines, such as a note. Each line keeps its own direction. */
export function UserLines({ className = '', children }: Props): ReactNode {
  return (
    <span className={`user-lines ${className}`} dir="auto" translate="no">
      {children}
    </span>
  );
}

/**
 * A name from `quoted`, all from the server's first quote to its last, since a user's text may have
 * quotes of its own, or the values that the server proposes for an option.
 */
const QUOTED = /(\u2068.*?\u2069|".*"|=.+)/s;

/** A sentence that comes as one string, and may cite a user's words. */
export function TextWithQuotes({ children: sentence }: { children: string }): ReactNode {
  return sentence.split(QUOTED).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} translate="no">
        {part}
      </span>
    ),
  );
}

/** A sentence with amounts from `formatAmount`, which marks each unit as the user's own word. */
export function TextWithUnits({ children: sentence }: { children: string }): ReactNode {
  return sentence
    .split(/\u2068(.*?)\u2069/s)
    .map((part, index) => (index % 2 === 0 ? part : <UserText key={index}>{part}</UserText>));
}
