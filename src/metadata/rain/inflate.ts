import { InputError } from '../../base/errors';
import { OverLimit, type Budget } from '../decoder';

/** A browser inflates all of a slice at once, to at most a thousand times its size. */
const SLICE = 2048;

/** `deflate` means zlib's format, as in HTTP. Rain's own tools also take a bare stream. */
export async function inflate(bytes: Uint8Array, budget: Budget): Promise<Uint8Array> {
  for (const format of ['deflate', 'deflate-raw'] as const) {
    try {
      return await inflateAs(format, bytes, budget);
    } catch (error) {
      if (error instanceof OverLimit) throw error;
    }
  }
  throw new InputError('The payload is marked as deflated, but does not inflate.');
}

async function inflateAs(
  format: CompressionFormat,
  bytes: Uint8Array,
  budget: Budget,
): Promise<Uint8Array> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.slice(at, (at += SLICE))) : controller.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream(format)).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      budget.spendBytes(read.value.length);
      pieces.push(read.value);
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
