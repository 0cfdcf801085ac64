/** The items that share a key, each group with its first. `Map.groupBy` is missing from Node 20. */
export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown[]): [Item, Item[]][] {
  const groups = new Map<string, [Item, Item[]]>();
  for (const item of items) {
    const key = keyOf(item).join(' ');
    const group = groups.get(key) ?? [item, []];
    group[1].push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}
