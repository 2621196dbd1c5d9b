import { type ReactNode, type RefCallback, useState } from 'react';
import { createPortal } from 'react-dom';

interface Props {
  isDetached: boolean;
  children: ReactNode;
}

/**
 * Takes its children out of the page, and keeps them running. Unmounting them would lose a form, an
 * import or recovery codes, and `<Activity>` would leave their text in the page.
 */
export function Detachable({ isDetached, children }: Props): ReactNode {
  const [content] = useState(() => document.createElement('div'));
  const [attach] = useState(() => attacherOf(content));
  return (
    <>
      {!isDetached && <div ref={attach} />}
      {createPortal(children, content)}
    </>
  );
}

function attacherOf(content: HTMLElement): RefCallback<HTMLElement> {
  let scrolledTo = 0;
  return (place) => {
    place?.append(content);
    scrollTo(0, scrolledTo);
    content.querySelector('main')?.focus({ preventScroll: true });
    // A dialog that has been out of the page is no longer modal.
    for (const dialog of content.querySelectorAll('dialog')) {
      dialog.close();
      dialog.showModal();
    }
    return () => {
      scrolledTo = scrollY;
    };
  };
}
