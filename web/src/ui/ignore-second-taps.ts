// The first tap of a double tap can put something else under the finger: a panel, a dialog, a toast,
// the screen behind a dialog, or the next row of a list. Nobody has seen that yet, so it gets no tap.

/** The usual limit of a double click, and too short to read what has appeared. */
const TOO_SOON_FOR_ANOTHER_CONTROL_MS = 500;
/** Shorter, since someone may mean to log one loop several times. */
const TOO_SOON_FOR_THE_SAME_BUTTON_MS = 300;
/** About the width of a fingertip. */
const SAME_SPOT_PX = 40;

// eslint-disable-next-line lingui/no-unlocalized-strings -- A selector.
const CONTROLS = 'a, button, input, label, select, summary, textarea';

interface Tap {
  control: Element;
  x: number;
  y: number;
  time: number;
}

function tapOf(event: MouseEvent): Tap {
  const target = event.target as Element;
  const control = target.closest(CONTROLS) ?? target;
  return { control, x: event.clientX, y: event.clientY, time: event.timeStamp };
}

function isSecondTap(tap: Tap, first: Tap): boolean {
  const pause = tap.time - first.time;
  if (tap.control !== first.control) {
    const distance = Math.hypot(tap.x - first.x, tap.y - first.y);
    return pause < TOO_SOON_FOR_ANOTHER_CONTROL_MS && distance < SAME_SPOT_PX;
  }
  // Elsewhere a double tap has a use, such as selecting a word.
  const actsOnce = tap.control.matches('button:not([data-repeatable])');
  return actsOnce && pause < TOO_SOON_FOR_THE_SAME_BUTTON_MS;
}

/** Call it once, as the page opens. It covers every control, with touch and with a mouse. */
export function ignoreSecondTaps(): void {
  let first: Tap | undefined;
  let isIgnoring = false;

  function swallow(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function onPointerDown(event: PointerEvent): void {
    isIgnoring = first !== undefined && isSecondTap(tapOf(event), first);
  }

  // It is this event that focuses a field or opens a select.
  function onMouseDown(event: MouseEvent): void {
    if (isIgnoring) swallow(event);
  }

  function onClick(event: MouseEvent): void {
    const isByKeyboard = event.detail === 0;
    if (isByKeyboard) return;
    if (isIgnoring && first) {
      swallow(event);
      // A third tap is as blind as the second.
      first = { ...first, time: event.timeStamp };
    } else {
      first = tapOf(event);
    }
    isIgnoring = false;
  }

  addEventListener('pointerdown', onPointerDown, { capture: true });
  addEventListener('mousedown', onMouseDown, { capture: true });
  addEventListener('click', onClick, { capture: true });
}
