const MOST_KEPT = 50;

/**
 * A page speaks many times, and what is read for it need be read only once. A failure, or a value
 * that is not `isWhole`, is read again the next time.
 */
export function keepRecent<Value>(
  isWhole: (value: Value) => boolean,
): (key: string, read: () => Promise<Value>) => Promise<Value> {
  const kept = new Map<string, Promise<Value>>();
  return (key, read) => {
    let reading = kept.get(key);
    if (!reading) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(key, (reading = read()));
      reading.then(
        (value) => isWhole(value) || kept.delete(key),
        () => kept.delete(key),
      );
    }
    return reading;
  };
}
