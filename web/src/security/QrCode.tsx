import { encodeQR } from 'qr';
import type { ReactNode } from 'react';

/** The blank margin that scanners need, in squares. */
const QUIET_ZONE = 4;

/** Drawn here, so that the secret goes to nobody else. Black on white in both themes. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const rows = encodeQR(text, 'raw', { border: QUIET_ZONE });
  const squares = rows.flatMap((row, y) =>
    // eslint-disable-next-line lingui/no-unlocalized-strings -- An SVG path.
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${rows.length} ${rows.length}`}
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={squares.join('')} fill="#000" shapeRendering="crispEdges" />
    </svg>
  );
}
