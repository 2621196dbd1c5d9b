/** A fault that whoever runs the program can fix. Its message is one line and holds no secret. */
export class OperatorError extends Error {}

/** The code that Node and both database drivers put on their errors. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
