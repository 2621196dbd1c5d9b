export const PIECE_BYTES = 256 * 1024;

const SECONDS_FOR_A_PIECE = 60;
const SECONDS_WHILE_OTHERS_WAIT = 10;

interface Transfer {
  bytesMoved: () => number;
  isInTheWay: () => boolean;
  end: () => void;
}

/** Ends an upload or download that holds memory and hardly moves. Returns how to stop watching. */
export function endIfStalled({ bytesMoved, isInTheWay, end }: Transfer): () => void {
  let mark = bytesMoved();
  // Counted in timer ticks, so that a pause of this process is not held against the client.
  let seconds = 0;
  const timer = setInterval(() => {
    seconds++;
    if (bytesMoved() - mark >= PIECE_BYTES) [mark, seconds] = [bytesMoved(), 0];
    if (seconds < SECONDS_WHILE_OTHERS_WAIT) return;
    if (seconds < SECONDS_FOR_A_PIECE && !isInTheWay()) return;
    clearInterval(timer);
    end();
  }, 1000).unref();
  return (): void => {
    clearInterval(timer);
  };
}
