/**
 * A function that makes an object with these keys from a list of values. It is compiled, as database
 * drivers do: filled key by key, each of many thousand rows would take several times as long.
 */
export function objectMaker(keys: string[]): (values: unknown[]) => Record<string, unknown> {
  const fields = keys.map((key, index) => `${JSON.stringify(key)}: values[${index}]`);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the keys are quoted, and no value is in it
  return new Function('values', `return { ${fields.join(', ')} };`) as ReturnType<
    typeof objectMaker
  >;
}
