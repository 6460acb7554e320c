/** Remembers what `build` makes for a locale or time zone, because making an `Intl` formatter is slow. */
export function cached<T>(build: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      // A server may take the key from a request, so the cache must not grow without end.
      if (known.size > 99) known.clear();
      known.set(key, (value = build(key)));
    }
    return value;
  };
}
