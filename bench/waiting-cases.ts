import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EntryPageDto } from '../src/entries/entries.dto.js';
import type { SyncPageDto } from '../src/sync/sync.dto.js';
import { assertIsInsight, assertJournalHas, INSIGHTS } from './journal-cases.js';
import { longestDuring } from './load-cases.js';
import { type Answer, jsonOf, report, timingOf } from './measure.js';
import type { NewWorld } from './world.js';

const LARGE = 50_000;
const [WARM_UPS, ROUNDS] = [2, 7];
/** Every entry has all of these words but the last, so each is tried on the whole journal. */
const MANY_WORDS =
  'entry the afternoon dragged on and I reached for it without thinking a short break zebra';

const WITHOUT_REWARDS = 'triggers.behaviors.entries.reward,behaviors.triggers.entries.reward';
/** About as long as the quickest of the large requests. */
const IDLE_MS = 30;

type Check = (answer: Answer) => void;

const isWholeJournal: Check = (answer) => {
  assertJournalHas(jsonOf(answer), LARGE);
};
const findsNothing: Check = (answer) => {
  assert.deepEqual((jsonOf(answer) as EntryPageDto).data, []);
};
const isFullSyncPage: Check = (answer) => {
  const { triggers, behaviors, entries } = jsonOf(answer) as SyncPageDto;
  assert.equal(triggers.length + behaviors.length + entries.length, 5000);
};

const LARGE_REQUESTS: [name: string, path: string, check: Check][] = [
  ['the journal', '/users/me', isWholeJournal],
  ['the journal with exclude', `/users/me?exclude=${WITHOUT_REWARDS}`, isWholeJournal],
  ...INSIGHTS.map((route): [string, string, Check] => [
    route,
    `/insights/${route}`,
    assertIsInsight,
  ]),
  ['a search for 16 words', `/entries?q=${encodeURIComponent(MANY_WORDS)}`, findsNothing],
  ['a sync of 5000', '/sync?limit=5000', isFullSyncPage],
];

/** One user makes a large request, while another reads one entry again and again. */
export async function othersWaiting(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(LARGE, 100);
  const id = (await world.json<EntryPageDto>(1, '/entries')).data[0]?.id;
  const readOne = async (): Promise<number> => {
    const answer = await world.call(1, `/entries/${id}`);
    assert.equal(answer.status, 200);
    return answer.ms;
  };
  for (let round = 0; round < 1000; round++) await readOne();
  const worstWaitDuring = <T>(work: Promise<T>): Promise<[number, T]> =>
    longestDuring(work, readOne, 1);

  const idle: number[] = [];
  for (let round = 0; round < ROUNDS; round++)
    idle.push((await worstWaitDuring(sleep(IDLE_MS)))[0]);
  report(`worst wait in ${IDLE_MS} ms of nothing else`, `${timingOf(idle).median.toFixed(1)} ms`);

  for (const [name, path, check] of LARGE_REQUESTS) {
    const rounds: { alone: number; beside: number; worstWait: number }[] = [];
    for (let round = -WARM_UPS; round < ROUNDS; round++) {
      const alone = await world.call(0, path);
      const [worstWait, beside] = await worstWaitDuring(world.call(0, path));
      check(beside);
      if (round >= 0) rounds.push({ alone: alone.ms, beside: beside.ms, worstWait });
    }
    const medianOf = (key: keyof (typeof rounds)[number]): number =>
      timingOf(rounds.map((round) => round[key])).median;
    const shareOf = (key: 'alone' | 'beside'): string =>
      `${Math.round((100 * medianOf('worstWait')) / medianOf(key))}% of its ${medianOf(key).toFixed(0)} ms`;
    report(
      `worst wait during ${name}`,
      `${medianOf('worstWait').toFixed(1)} ms (of all rounds ${Math.max(...rounds.map(({ worstWait }) => worstWait)).toFixed(0)})`,
      shareOf('beside'),
      `alone, ${shareOf('alone')}`,
    );
  }
}
