import fc from 'fast-check';

export const MOODS = ['struggling', 'bad', 'okay', 'good', 'great'];

const AWKWARD = [
  ...[
    '=1+1',
    '+1',
    '-',
    '@a',
    "'",
    "'=",
    '"',
    '""',
    ',',
    ';',
    '\t',
    '\n',
    '\r\n',
    '\r',
    ' ',
    '|',
    '\\',
    '%',
    '_',
    '?',
    ':id',
    '$1',
  ],
  ...[
    'é',
    'e\u0301',
    'ß',
    'İ',
    '日本語',
    'שלום',
    '👩‍👩‍👧',
    '❤️',
    '\uFEFF',
    '\uFFFD',
    '\u2028',
    '\u00A0',
    '\u0001',
    '\u001A',
    '\u{1D160}',
  ],
  ...['null', 'TRUE', '007', '</text><script>', '<br>', '&amp;', 'word'],
];

export const awkwardText = fc
  .array(fc.constantFrom(...AWKWARD), { maxLength: 6 })
  .map((parts) => parts.join(''));
export const awkwardName = awkwardText.filter((name) => name.trim() !== '');

/** Few distinct instants, so that ties and day boundaries are common. */
const occurredAt = fc
  .tuple(
    fc.integer({ min: 10, max: 20 }),
    fc.constantFrom('00:00', '03:59', '04:00', '12:30', '23:59'),
    fc.constantFrom('+00:00', '-05:00', '+05:45', '+14:00', '-12:00'),
  )
  .map(([date, time, offset]) => `2024-03-${date}T${time}:00.000${offset}`);

export const entryFields = {
  occurredAt,
  mood: fc.option(fc.constantFrom(...MOODS)),
  urge: fc.option(fc.integer({ min: 0, max: 10 })),
  resisted: fc.constantFrom(false, false, false, true),
  amount: fc.constantFrom(null, null, 0, 0.1, 0.7, 1, 1.234, 20, 1500, 999_999_999.999),
};

/** An entry's day, worked out from its text alone. */
export function dayOf(entry: { occurredAt: string }, dayStartHour: number) {
  const wallClock = Date.parse(`${entry.occurredAt.slice(0, 23)}Z`);
  return new Date(wallClock - dayStartHour * 3_600_000).toISOString().slice(0, 10);
}
