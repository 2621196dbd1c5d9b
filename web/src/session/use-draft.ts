import { useState } from 'react';
import { useSession } from './context';

export interface Draft<Value> {
  value: Value;
  set: (value: Value) => void;
  /** Goes back to the initial value. */
  discard: () => void;
}

/** State that survives a reload, a crash and the end of a login. */
export function useDraft<Value>(key: string, initial: Value): Draft<Value> {
  const { device } = useSession();
  const [value, setValue] = useState(() => (device.drafts.get(key) ?? initial) as Value);
  return {
    value,
    set: (next) => {
      setValue(next);
      device.saveDraft(key, JSON.stringify(next) === JSON.stringify(initial) ? undefined : next);
    },
    discard: () => {
      setValue(initial);
      device.saveDraft(key, undefined);
    },
  };
}
