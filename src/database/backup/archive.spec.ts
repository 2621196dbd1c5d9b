import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readBack } from './archive.js';

const folder = mkdtempSync(join(tmpdir(), 'habit-journal-test-'));
afterAll(() => {
  rmSync(folder, { recursive: true });
});

const whole = gzipSync(randomBytes(300_000));

function readBackOf(bytes: Buffer) {
  writeFileSync(join(folder, 'draft'), bytes);
  return readBack(join(folder, 'draft'));
}

test('a whole archive reads back', async () => {
  await expect(readBackOf(whole)).resolves.toBeUndefined();
});

test.each([
  ['lacks its end', whole.subarray(0, -5), 'Z_BUF_ERROR'],
  ['has a stretch of zeros', Buffer.from(whole).fill(0, 1000, 2000), 'Z_DATA_ERROR'],
])('one that %s does not', async (_, bytes, code) => {
  await expect(readBackOf(bytes)).rejects.toMatchObject({ code });
});
