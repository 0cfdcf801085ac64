export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The two values between which the true median lies, with about 95% confidence. */
export function medianInterval(values: number[]): [low: number, high: number] {
  const sorted = values.toSorted((a, b) => a - b);
  const outside = Math.max(
    0,
    Math.floor((sorted.length - 1.96 * Math.sqrt(sorted.length)) / 2) - 1,
  );
  return [sorted[outside], sorted.at(-1 - outside)];
}
