export type Param = string | number | string[];

/**
 * Something that the server tells a client. `message` is the English text. A client that wants
 * other words, or another language, writes its own sentence from `code` and `params`.
 */
export interface Message {
  code: string;
  params: Partial<Record<string, Param>>;
  message: string;
}

type Wording = (params: never) => string;

type MessageMakers<Wordings extends Record<string, Wording>> = {
  [Code in keyof Wordings]: (...params: Parameters<Wordings[Code]>) => Message;
};

/**
 * Takes the English wording of each code, and returns a function for each that makes its message.
 * Clients rely on the codes and on the names of their params, so neither changes after a release.
 */
export function defineMessages<Wordings extends Record<string, Wording>>(
  wordings: Wordings,
): MessageMakers<Wordings> {
  const makers = Object.entries(wordings).map(([code, wording]) => [
    code,
    (params: Message['params'] = {}): Message => ({
      code,
      params,
      message: wording(params as never),
    }),
  ]);
  return Object.fromEntries(makers) as MessageMakers<Wordings>;
}
