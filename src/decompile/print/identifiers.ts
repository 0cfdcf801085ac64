export const KEYWORDS = new Set(
  `abort acquires as break const continue copy else enum false for friend fun has if invariant let
  loop macro match module move mut native public return script spec struct true type use while
  `.split(/\s+/),
);

/** Names that mean something of their own to the compiler, with or without backticks. */
const BUILT_IN = new Set(
  `_ address assert bool freeze signer std sui u8 u16 u32 u64 u128 u256 vector Self entry phantom
  `.split(/\s+/),
);

/** Older editions had fewer keywords, and bytecode has none. */
export function identifier(name: string): string {
  return KEYWORDS.has(name) ? `\`${name}\`` : name;
}

export function isReserved(name: string): boolean {
  return KEYWORDS.has(name) || BUILT_IN.has(name) || /^T\d+$/.test(name);
}

/** Gives each name once. A name that is taken gets a number. */
export function createNamer(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (used.has(name)) {
      const count = (counts.get(wanted) ?? 1) + 1;
      counts.set(wanted, count);
      name = `${wanted}_${count}`;
    }
    used.add(name);
    return name;
  };
}
