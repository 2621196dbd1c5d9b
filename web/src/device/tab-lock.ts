/** A phone may suspend a tab while it holds a lock. */
const LOCK_TIMEOUT_MS = 3000;

const queues = new Map<string, Promise<unknown>>();

/**
 * Within this tab, strictly in turn. Across tabs only as far as it can: plain HTTP has no Web Locks.
 * So `work` must be safe to overlap.
 */
export function withTabLock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const run = async (): Promise<Result> => {
    const release = await tryToLock(name);
    return work().finally(release);
  };
  const turn = (queues.get(name) ?? Promise.resolve()).then(run, run);
  queues.set(name, turn);
  return turn;
}

/** Resolves to a function that releases the lock, if it got one. */
function tryToLock(name: string): Promise<(() => void) | undefined> {
  if (!('locks' in navigator)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    navigator.locks
      .request(
        name,
        { signal: AbortSignal.timeout(LOCK_TIMEOUT_MS) },
        () => new Promise<void>(resolve),
      )
      .catch(() => {
        resolve(undefined);
      });
  });
}
