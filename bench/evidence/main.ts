// npm run bench:evidence. docs/evidence.md describes the people, and has the figures.
import {
  type Case,
  CONTROL,
  FOUND,
  BEYOND_THE_PROMISE,
  MISLED,
  PEOPLE,
  shareTold,
} from './cases.js';

function report(title: string, cases: Case[]): void {
  console.log(`${title}, of ${PEOPLE} people each`);
  for (const one of cases)
    console.log(`${(100 * shareTold(one)).toFixed(1).padStart(7)}%  ${one[0]}`);
}

report('Misled by one answer', [CONTROL, ...MISLED]);
report(
  'Told what is true',
  FOUND.map(([one]) => one),
);
report('Beyond the promise', BEYOND_THE_PROMISE);
