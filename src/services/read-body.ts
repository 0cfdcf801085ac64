import { concatBytes } from '@noble/hashes/utils.js';

/** The whole body, or null as soon as it is known to be over `limit`: the rest is not downloaded. */
export async function readBody(
  response: Response,
  limit: number,
  onProgress: () => void = () => {},
): Promise<Uint8Array | null> {
  if (!response.body) return new Uint8Array();
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  const declared = Number(response.headers.get('content-length'));
  while (!(declared > limit) && size <= limit) {
    onProgress();
    const { done, value } = await reader.read();
    if (done) return concatBytes(...chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}
