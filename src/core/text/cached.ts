/** Remembers up to `limit` results, and then starts afresh, so that a long-lived worker does not grow. */
export function cached<T, Key = string>(limit: number, compute: (key: Key) => T): (key: Key) => T {
  const results = new Map<Key, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= limit) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
