/** The same choices for the same seed. */
export function createRandom(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  function below(count: number) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 8) % count;
  }
  const pick = (items) => items[below(items.length)];
  return { below, pick, oneOf: (...makers) => pick(makers)() };
}

/** More or other seeds for a long run, as for the other fuzz tests. */
export function seeds(usual: number) {
  const first = Number(process.env.SUI_PROVENANCE_FUZZ_SEED ?? 1);
  const count = Math.ceil((usual * Number(process.env.SUI_PROVENANCE_FUZZ_RUNS ?? 300)) / 300);
  return Array.from({ length: count }, (_, at) => first + at);
}
