import fc from 'fast-check';
import type { Loop } from '../api/types';
import '../text/locales';
import { sumOf } from '../text/numbers';
import { layOut } from './flow-layout';
import { allFlowsOf, type Flow, mainFlowsOf } from './flows';

/** How many entries had each mood, and last how many had none. */
const counts = fc.array(fc.oneof(fc.constant(0), fc.nat(900)), { minLength: 6, maxLength: 6 });

const loops = fc
  .uniqueArray(fc.tuple(fc.nat(20), fc.nat(20), counts, counts), {
    selector: ([trigger, behavior]) => `${trigger} ${behavior}`,
    maxLength: 30,
    size: 'max',
  })
  .map((rows) =>
    rows.map(
      ([trigger, behavior, actedOn, resisted]) =>
        ({
          trigger: { id: `t${trigger}` },
          behavior: { id: `b${behavior}` },
          count: sumOf(actedOn),
          moods: actedOn.slice(0, 5),
          resisted: sumOf(resisted),
          resistedMoods: resisted.slice(0, 5),
        }) as Loop,
    ),
  );

const totalOf = (flows: Flow[] = [], into?: string) =>
  sumOf(flows.filter(({ target }) => !into || target === into).map(({ count }) => count));

test('the whole map has every entry once on each side, in few enough rows to read', () => {
  fc.assert(
    fc.property(loops, (all) => {
      const { columns, leaving } = allFlowsOf(all);
      const [toBehaviors, toMoods] = leaving;
      const entries = sumOf(all.map(({ count, resisted }) => count + resisted));

      expect([totalOf(toBehaviors), totalOf(toMoods)]).toEqual([entries, entries]);
      expect(totalOf(toBehaviors, 'resisted')).toBe(sumOf(all.map(({ resisted }) => resisted)));
      expect(totalOf(toMoods, 'great')).toBe(
        sumOf(all.flatMap(({ moods, resistedMoods }) => [moods[4] ?? 0, resistedMoods[4] ?? 0])),
      );
      expect(Math.max(...columns.map(({ length }) => length))).toBeLessThanOrEqual(13);
    }),
  );
});

test.each([
  ['main', mainFlowsOf],
  ['whole', allFlowsOf],
])('in the %s map, rows fill each column and bands fill each bar without overlap', (_, flowsOf) => {
  fc.assert(
    fc.property(loops, (all) => {
      const { columns, spans, height } = layOut(flowsOf(all), 250);
      for (const rows of columns) expect(sumOf(rows.map((row) => row.height))).toBeCloseTo(height);
      for (const { sources, targets, bands } of spans) {
        for (const [bars, end, edge] of [
          [sources, 'source', 'from'],
          [targets, 'target', 'to'],
        ] as const) {
          for (const bar of bars) {
            const own = bands.filter(({ flow }) => flow[end] === bar.row.id);
            let top = bar.top;
            for (const band of own.sort((a, b) => a[edge] - b[edge])) {
              expect(band[edge]).toBeCloseTo(top);
              top += band.width;
            }
            expect(top).toBeCloseTo(bar.top + bar.height);
            expect(bar.height).toBeLessThan(bar.row.height);
          }
        }
      }
    }),
  );
});
