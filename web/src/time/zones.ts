import { DAY, instantOf, MINUTE, offsetOf, timeWithOffset, wallClockOf } from './days';

export function deviceZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** Minutes ahead of UTC. It throws for a zone that this browser does not know. */
function offsetIn(timeZone: string, instant: number): number {
  const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(
    instant,
  );
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Whether two zones' clocks differ in some season. Two names for one zone do not. */
export function haveOtherClocks(a: string, b: string, now: number): boolean {
  try {
    return [0, 91, 182, 273].some(
      (days) => offsetIn(a, now + days * DAY) !== offsetIn(b, now + days * DAY),
    );
  } catch {
    return false;
  }
}

export function zoneName(zone: string): string {
  return zone.replaceAll('_', ' ');
}

function isOnClockOf(zone: string, occurredAt: string): boolean {
  const instant = instantOf(occurredAt);
  try {
    return offsetOf(timeWithOffset(instant, offsetIn(zone, instant))) === offsetOf(occurredAt);
  } catch {
    return false;
  }
}

/**
 * Gives an entry a new date and time, which state no offset. If it was made in one of `homeZones`,
 * it takes the offset that this zone has then. Of any other place, only its own offset is known.
 */
export function withWallClock(wallClock: string, before: string, homeZones: string[]): string {
  const onSameClock = wallClock + offsetOf(before);
  const zone = homeZones.find((home) => isOnClockOf(home, before));
  const wall = wallClockOf(wallClock).getTime();
  // A form that is put aside may hold a date that is half typed.
  if (!zone || Number.isNaN(wall) || isOnClockOf(zone, onSameClock)) return onSameClock;

  const [earlier, later] = [offsetIn(zone, wall - DAY), offsetIn(zone, wall + DAY)];
  const fits = (offset: number): boolean => offsetIn(zone, wall - offset * MINUTE) === offset;
  // Neither fits a time that the clocks skipped. The earlier offset then moves it forward.
  const instant = wall - ([earlier, later].find(fits) ?? earlier) * MINUTE;
  return timeWithOffset(instant, offsetIn(zone, instant));
}
