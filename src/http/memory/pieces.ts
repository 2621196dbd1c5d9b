/** The bytes of the chunks, cut and joined so that each piece but the last has this size. */
export function* piecesOf(chunks: Buffer[], size: number): Generator<Buffer, undefined> {
  let parts: Buffer[] = [];
  let room = size;
  for (let chunk of chunks) {
    while (chunk.length >= room) {
      yield Buffer.concat([...parts, chunk.subarray(0, room)]);
      chunk = chunk.subarray(room);
      [parts, room] = [[], size];
    }
    parts.push(chunk);
    room -= chunk.length;
  }
  if (room < size) yield Buffer.concat(parts);
}
