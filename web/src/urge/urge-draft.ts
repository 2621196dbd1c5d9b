import { HOUR, MINUTE } from '../time/days';

export interface Wait {
  minutes: number;
  /** An instant and no count, so that it runs on while the page sleeps or is closed. */
  endsAt: number;
}

/** An urge that is not over yet. Nothing of it is in the journal. */
export interface UrgeDraft {
  trigger: string;
  /** Null stands for the cue's usual habit. */
  behavior: string | null;
  strength: number | null;
  wait: Wait | null;
  changedAt: number;
}

export const NO_URGE: UrgeDraft = {
  trigger: '',
  behavior: null,
  strength: null,
  wait: null,
  changedAt: 0,
};

/** After that, someone who opens the screen has a new urge. */
export function isOver({ changedAt }: UrgeDraft, now: number): boolean {
  return now - changedAt > HOUR;
}

export function waitOf(minutes: number, now: number): Wait {
  return { minutes, endsAt: now + minutes * MINUTE };
}

/** Never more than the whole wait, even if the clock was put back. */
export function secondsLeft({ minutes, endsAt }: Wait, now: number): number {
  return Math.max(0, Math.min(minutes * 60, Math.ceil((endsAt - now) / 1000)));
}
