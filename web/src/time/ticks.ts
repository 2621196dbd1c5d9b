/** A `subscribe` for `useSyncExternalStore`, for a value that changes with the time. */
export function ticksEvery(ms: number): (onTick: () => void) => () => void {
  return (onTick) => {
    const timer = setInterval(onTick, ms);
    // Timers stand still while a phone sleeps.
    document.addEventListener('visibilitychange', onTick);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', onTick);
    };
  };
}
