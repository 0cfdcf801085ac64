import { plainText } from './http/exchange';

const HOST = 'api.drand.sh';
const QUICKNET = '52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971';

/** Public records of drand's quicknet. */
export const SIGNATURES = {
  2000: 'b6cb8f482a0b15d45936a4c4ea08e98a087e71787caee3f4d07a8a9843b1bc5423c6b3c22f446488b3137eaca799c77e',
  7788475:
    'a17b758d8ef1a88a1e7f2db59634d5bc40f779ad44d41fe01cc0862bafb23f1510afdb12ff90985c5ed495434e4a19e5',
};

/** Outside a browser, the host is a folder of the localnet's own address. */
export function serveDrand(port: number, serve): void {
  const path = new RegExp(`^(?:/${HOST})?/${QUICKNET}/public/(\\d+)$`);
  for (const host of [HOST, `127.0.0.1:${port}`]) {
    serve(host, ({ url }) => {
      const round = Number(path.exec(url.pathname)?.[1]);
      if (!round) return undefined;
      const signature = SIGNATURES[round];
      return signature ? { json: { round, signature } } : plainText('', 404);
    });
  }
}
