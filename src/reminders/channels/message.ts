/** What a device needs in order to log a behavior from its notification, with no network. */
export interface DoneAction {
  /** Of its button. */
  label: string;
  /** The name of the entry's trigger, if there is no `triggerId`. */
  cueName: string;
  /** The same on every device, so that the entry is stored once. */
  entryId: string;
  behaviorId: string;
  /** The cue of the behavior's plan, if it has exactly one. */
  triggerId: string | null;
  day: string;
  dayStartHour: number;
  /** The behavior's usual amount. */
  amount: number | null;
  /** Its goal has an amount, so an entry is wanted even on a day that has one. */
  addsUp: boolean;
}

export interface Message {
  title: string;
  body: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  /** The route in the app that a tap opens. */
  route: string;
  /** A later message with the same one takes its place. For a reminder, it is its id. */
  tag: string;
  done?: DoneAction;
}

export interface OutgoingRequest {
  url: string;
  headers: Record<string, string>;
  body: string | Uint8Array<ArrayBuffer>;
}

export const APP_NAME = 'Habit Journal';

export function linkOf({ route }: Message, appUrl: string | null): string | undefined {
  return appUrl === null ? undefined : `${appUrl}#${route}`;
}
