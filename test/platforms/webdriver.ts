/** The few commands of WebDriver that the journey needs, by the names that Firefox gives them. */
export type Command =
  | 'Navigate'
  | 'Back'
  | 'ExecuteScript'
  | 'ElementClick'
  | 'ElementSendKeys'
  | 'PerformActions'
  | 'TakeScreenshot';

/** A browser with one window. `id` names the element, for a command that has one. */
export type Driver = (
  command: Command,
  parameters?: { id?: string; [name: string]: unknown },
) => Promise<any>;
