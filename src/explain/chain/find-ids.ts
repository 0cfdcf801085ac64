import { hexToBytes } from '@noble/hashes/utils.js';

/** Real IDs are hashes, so almost every place that starts like one is one. */
const MOST_NEAR_MISSES = 200_000;

/** Gives a function that lists which of these IDs stand in an object's contents, after its own. */
export function idFinder(ids: Iterable<string>): (contents: Uint8Array) => string[] {
  const byStart = new Map<number, { id: string; bytes: Uint8Array }[]>();
  const isFirstByte = new Uint8Array(256);
  const startAt = (bytes: Uint8Array, at: number): number =>
    new DataView(bytes.buffer, bytes.byteOffset).getInt32(at);
  for (const id of new Set(ids)) {
    const bytes = hexToBytes(id.slice(2));
    const start = startAt(bytes, 0);
    if (!byStart.get(start)?.push({ id, bytes })) byStart.set(start, [{ id, bytes }]);
    isFirstByte[bytes[0] ?? 0] = 1;
  }
  let tries = 0;
  return (contents) => {
    const found = new Set<string>();
    const view = new DataView(contents.buffer, contents.byteOffset);
    for (let at = 32; at + 32 <= contents.length && tries < MOST_NEAR_MISSES; at++) {
      if (!isFirstByte[view.getUint8(at)]) continue;
      for (const { id, bytes } of byStart.get(view.getInt32(at)) ?? []) {
        tries++;
        if (bytes.every((byte, offset) => contents[at + offset] === byte)) found.add(id);
      }
    }
    return [...found];
  };
}
