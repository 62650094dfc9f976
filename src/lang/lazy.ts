/** Defers `make` to the first call, so that importing computes nothing. Mark each use as pure for bundlers. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
