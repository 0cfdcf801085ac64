import type { Block } from '../syntax';

/** Sends each jump past blocks that only jump on, and gives the blocks that are still reached. */
export function threadJumps(blocks: Block[]): Block[] {
  if (blocks.length === 1) return blocks;
  const ends = new Map<Block, Block>();
  function endOf(start: Block): Block {
    if (start.exit || start.statements.length > 0) return start;
    const passed = new Set<Block>();
    let block = start;
    while (!ends.has(block) && !passed.has(block)) {
      const [next] = block.successors;
      if (block.exit || block.statements.length > 0 || !next) break;
      passed.add(block);
      block = next;
    }
    const end = ends.get(block) ?? block;
    for (const each of passed) ends.set(each, end);
    return end;
  }

  const reached = new Set(blocks.slice(0, 1));
  for (const block of reached) {
    block.successors = block.successors.map(endOf);
    for (const next of block.successors) reached.add(next);
  }
  return blocks.filter((block) => reached.has(block));
}
