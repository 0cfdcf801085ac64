import { useRef } from 'preact/hooks';

/** The same object for as long as its JSON is the same. The popup reads a request over and over. */
export function useSteady<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  const kept = useRef({ json, value });
  if (kept.current.json !== json) kept.current = { json, value };
  return kept.current.value;
}
