type ObjectMaker = (values: unknown[]) => Record<string, unknown>;

const MOST_KEPT = 200;
const makers = new Map<string, ObjectMaker>();

/**
 * A function that makes an object with these keys from a list of values. It is compiled, as database
 * drivers do: filled key by key, each of many thousand rows would take several times as long.
 */
export function objectMaker(keys: string[]): ObjectMaker {
  const shape = JSON.stringify(keys);
  const known = makers.get(shape);
  if (known) return known;
  const fields = keys.map((key, index) => `${JSON.stringify(key)}: values[${index}]`);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the keys are quoted, and no value is in it
  const maker = new Function('values', `return { ${fields.join(', ')} };`) as ObjectMaker;
  if (makers.size >= MOST_KEPT) makers.clear();
  makers.set(shape, maker);
  return maker;
}
