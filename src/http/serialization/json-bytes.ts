/**
 * The bytes of JSON.stringify, for a body in which the same list stands in two places. Each
 * innermost list is written once, and no string the size of the whole response is ever built.
 */
export function toJsonBytes(body: unknown): Buffer {
  const written = new Map<unknown, Buffer>();
  const pieces: (string | Buffer)[] = [];
  let text = '';

  const write = (value: unknown): void => {
    if (!holdsList(value)) {
      text += JSON.stringify(value);
    } else if (!Array.isArray(value)) {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined);
      fields.forEach(([key, field], index) => {
        text += `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
        write(field);
      });
      text += '}';
    } else if (holdsList(value[0])) {
      value.forEach((item, index) => {
        text += index === 0 ? '[' : ',';
        write(item);
      });
      text += ']';
    } else {
      const bytes = written.get(value) ?? Buffer.from(JSON.stringify(value));
      written.set(value, bytes);
      pieces.push(text, bytes);
      text = '';
    }
  };

  write(body);
  pieces.push(text);
  return Buffer.concat(
    pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)),
  );
}

function holdsList(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.values(value).some(holdsList);
}
