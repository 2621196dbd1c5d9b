import { type ReactNode, useState } from 'react';

/** Plain HTTP has no clipboard, so there it shows nothing. A tap on a secret selects it. */
export function CopyButton({ text }: { text: string }): ReactNode {
  const [label, setLabel] = useState('Copy');
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => {
        setLabel('Copied');
      },
      () => {
        setLabel('Not allowed to copy');
      },
    );
  return (
    isSecureContext && (
      <button type="button" className="button" onClick={copy}>
        {label}
      </button>
    )
  );
}
