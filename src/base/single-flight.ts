export type SingleFlight<Value> = (key: string, run: () => Promise<Value>) => Promise<Value>;

/** Callers with one key share one run, and its value for `holdMs` more. A failure is not held. */
export function singleFlight<Value>(holdMs = 0): SingleFlight<Value> {
  const flights = new Map<string, { value: Promise<Value>; until: number }>();
  return (key, run) => {
    const now = Date.now();
    const current = flights.get(key);
    if (current && current.until > now) return current.value;
    if (holdMs > 0)
      for (const [other, { until }] of flights) if (until <= now) flights.delete(other);

    const flight = { value: run(), until: Infinity };
    flights.set(key, flight);
    const forget = (): unknown => flights.delete(key);
    flight.value.then(holdMs > 0 ? () => (flight.until = Date.now() + holdMs) : forget, forget);
    return flight.value;
  };
}
