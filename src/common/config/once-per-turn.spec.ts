import { setImmediate as nextTurn } from 'node:timers/promises';
import { oncePerTurn } from './once-per-turn.js';

test('the lines of one turn are written together, and in order', async () => {
  const writes: string[] = [];
  const log = oncePerTurn({ write: (text) => writes.push(text) });
  log.write('a\n');
  log.write('b\n');
  await nextTurn();
  log.write('c\n');
  await nextTurn();
  expect(writes).toEqual(['a\nb\n', 'c\n']);
});
