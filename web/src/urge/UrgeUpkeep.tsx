import { useKeepHelpOnDevice } from './use-help';
import { useForgetUrge } from './use-urge-draft';

/** Runs on every screen. It is a component, so that its queries render nothing else again. */
export function UrgeUpkeep({ isAway }: { isAway: boolean }): null {
  useKeepHelpOnDevice();
  useForgetUrge(isAway);
  return null;
}
