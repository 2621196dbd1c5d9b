/**
 * `{ ...base, ...more }`, for a loop over many rows. Where a spread comes first and fields are added,
 * V8 gives each result a layout of its own, at several times the time and memory.
 */
export function merged<Base extends object, More extends object>(
  base: Base,
  more: More,
): Base & More {
  return Object.assign({}, base, more);
}
