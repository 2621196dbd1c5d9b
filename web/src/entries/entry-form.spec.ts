import { type EntryValues, NO_DETAILS } from '../model/entry';
import { changesIn, formOf } from './entry-form';
import { moodNear } from './mood-scale';

const timed: EntryValues = {
  trigger: { id: 't', name: 'Bored' },
  behavior: { id: 'b', name: 'Scroll' },
  occurredAt: '2026-03-01T23:30:15.250+09:00',
  resisted: false,
  ...NO_DETAILS,
  reward: '',
  description: 'Two\r\nlines',
};
const HOME = ['Europe/Berlin'];
const dated = { ...timed, occurredAt: '2026-03-01' };

test.each([timed, dated])(
  'an untouched form changes nothing in an entry of $occurredAt',
  (values) => {
    expect(changesIn(formOf(values), values, HOME)).toEqual({});
  },
);

test.each([
  [timed, { time: '07:05' }, { occurredAt: '2026-03-01T07:05:00.000+09:00' }],
  [timed, { date: '2026-07-01' }, { occurredAt: '2026-07-01T23:30:00.000+09:00' }],
  [timed, { time: '' }, { occurredAt: '2026-03-01' }],
  [dated, { time: '12:00' }, { occurredAt: '2026-03-01T12:00:00.000' }],
  [timed, { description: '', urge: 0 }, { description: null, urge: 0 }],
  [timed, { trigger: ' BORED ', behavior: 'Walk ' }, { behavior: { name: 'Walk' } }],
])('edit %#', (values, edit, changes) => {
  expect(changesIn({ ...formOf(values), ...edit }, values, HOME)).toEqual(changes);
});

test('a mean mood rounds alike on both sides of okay', () => {
  expect([-2, -0.5, -0.4, 0.5, 1.5, null].map(moodNear)).toEqual([
    'struggling',
    'bad',
    'okay',
    'good',
    'great',
    null,
  ]);
});
