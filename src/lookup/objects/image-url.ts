/**
 * Where a claimed image may be loaded from: its own https address, or the gateway for `ipfs://`.
 * Null for anything else.
 */
export function imageUrl(claimed: string, ipfsGateway: string): URL | null {
  const text = claimed.trim();
  const [, cid, rest = ''] = /^ipfs:\/\/(?:ipfs\/)?([a-z0-9]+)([/?#].*)?$/i.exec(text) ?? [];
  if (cid !== undefined) {
    const base = new URL(`${ipfsGateway.replace(/\/+$/, '')}/ipfs/${cid}`).href;
    const url = new URL(base + rest);
    // With `..` the creator could reach any path of the gateway, which may be on this computer.
    return `${url.origin}${url.pathname}/`.startsWith(`${base}/`) && !/%(2f|5c)/i.test(url.pathname)
      ? url
      : null;
  }
  if (!/^https:\/\//i.test(text) || !URL.canParse(text)) return null;
  const url = new URL(text);
  return url.username === '' && url.password === '' ? url : null;
}
