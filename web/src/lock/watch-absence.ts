import { MINUTE } from '../time/days';

// eslint-disable-next-line lingui/no-unlocalized-strings -- A media query.
const touchScreen = matchMedia('(pointer: coarse)');

/**
 * Calls `onTooLong` once the person has been away for `allowedMs`. Until then it blanks the page while
 * they are away, since a phone takes its picture for the app switcher as they leave.
 * Returns a function that ends it.
 */
export function watchAbsence(allowedMs: number, onTooLong: () => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  let hasFocus = true;
  let sinceLeaving: (() => number) | undefined;

  function check(): void {
    const isAway = document.hidden || !hasFocus;
    if (isAway) sinceLeaving ??= stopwatch();
    // A date picker or the address bar takes the focus too, and the person has not left.
    const limit = document.hidden ? allowedMs : Math.max(allowedMs, MINUTE);
    if (sinceLeaving && sinceLeaving() >= limit) onTooLong();
    if (!isAway) sinceLeaving = undefined;
    // A phone's switcher may open before the page is hidden. On a desktop, windows lie side by side.
    blank(document.hidden || (isAway && touchScreen.matches));
  }

  const setFocus = (value: boolean) => (): void => {
    hasFocus = value;
    check();
  };
  addEventListener('blur', setFocus(false), { signal });
  // Not every browser reports the focus coming back.
  for (const type of ['focus', 'pointerdown']) addEventListener(type, setFocus(true), { signal });
  document.addEventListener(
    'visibilitychange',
    () => {
      hasFocus = !document.hidden;
      check();
    },
    { signal },
  );
  const timer = setInterval(check, 1000);
  check();

  return () => {
    watching.abort();
    clearInterval(timer);
    blank(false);
  };
}

/** Not through React, which may render only after the picture is taken. */
function blank(isBlank: boolean): void {
  document.documentElement.classList.toggle('blanked', isBlank);
}

/** The device's clock can be put back, and the page's own stands still while a phone sleeps. */
function stopwatch(): () => number {
  const [byDevice, byPage] = [Date.now(), performance.now()];
  return () => Math.max(Math.abs(Date.now() - byDevice), performance.now() - byPage);
}
