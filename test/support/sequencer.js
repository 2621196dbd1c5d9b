import { basename } from 'node:path';
import Sequencer from '@jest/test-sequencer';

const SLOW = /\.heavy\.|outages|other-users|devices|restoring|quota|dry-run/;

/**
 * With no timings from an earlier run, Jest begins with the longest source files. The slow ones
 * are short, and one worker would end up running the last of them while the other has nothing.
 */
export default class SlowFirst extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) => Number(SLOW.test(basename(path)));
    return super.sort(tests).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}
