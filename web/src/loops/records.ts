import type { Behavior, Loop, ParentKind, Trigger } from '../api/types';

export type Parent = (Trigger & { kind: 'trigger' }) | (Behavior & { kind: 'behavior' });

export interface Records {
  parents: Parent[];
  /** The most frequent first. */
  loops: Loop[];
  isTruncated: boolean;
}

export interface DialogProps<Of = Parent> {
  parent: Of;
  records: Records;
  onClose: () => void;
}

export function loopsOf({ kind, id }: Parent, { loops }: Records): Loop[] {
  return loops.filter((loop) => loop[kind].id === id);
}

export function entryCountOf(loops: Loop[]): number {
  return loops.reduce((sum, { count, resisted }) => sum + count + resisted, 0);
}

export function otherKind(kind: ParentKind): ParentKind {
  return kind === 'trigger' ? 'behavior' : 'trigger';
}
