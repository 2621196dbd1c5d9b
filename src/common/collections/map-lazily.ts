export function* mapLazily<From, To>(
  items: Iterable<From>,
  map: (item: From) => To,
): Generator<To> {
  for (const item of items) yield map(item);
}
