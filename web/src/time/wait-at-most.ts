/** Waits for the work, but no longer than this. The work goes on, and then it resolves to undefined. */
export async function waitAtMost<Result>(
  ms: number,
  work: Promise<Result>,
): Promise<Result | undefined> {
  let timer: number | undefined;
  const tooLate = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  try {
    return await Promise.race([work, tooLate]);
  } finally {
    clearTimeout(timer);
  }
}
