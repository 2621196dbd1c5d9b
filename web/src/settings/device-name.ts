import { t } from '@lingui/core/macro';
import { isolated } from '../text/sentences';

// Each browser also names those that it descends from, so the more particular come first.
const BROWSERS = {
  Edge: /Edg(e|A|iOS)?\//,
  Opera: /OPR\//,
  'Samsung Internet': /SamsungBrowser/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  ChromeOS: /CrOS/,
  Windows: /Windows/,
  Mac: /Macintosh/,
  Linux: /Linux/,
};

/** Enough for people to tell their own devices apart. */
export function deviceName(userAgent: string | null): string {
  if (!userAgent) return t`An unknown device`;
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (patterns) => Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent))?.[0],
  );
  if (!browser) return isolated(userAgent);
  return system
    ? t({ message: `${browser} on ${system}`, comment: 'Such as “Chrome on Android”.' })
    : browser;
}
