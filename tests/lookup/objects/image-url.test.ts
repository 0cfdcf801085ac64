import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { imageUrl } from '../../../src/lookup/objects/image-url';

const GATEWAY = 'https://gateway.example/base';

test.for([
  ['https://a.example/x.png', 'https://a.example/x.png'],
  ['ipfs://QmAbC/1.png?size=2', `${GATEWAY}/ipfs/QmAbC/1.png?size=2`],
  [' IPFS://ipfs/QmAbC', `${GATEWAY}/ipfs/QmAbC`],
])('%s is loaded from %s', ([claimed, expected]) => {
  expect(imageUrl(claimed, GATEWAY)?.href).toBe(expected);
});

test.for([
  'http://a.example/x.png',
  '//a.example/x.png',
  '/icons/128.png',
  'data:image/png;base64,AAAA',
  'https://good.example@a.example/',
  'ipfs://QmAbC/../../api',
  'ipfs://QmAbC/%2e%2e/other',
  'ipfs://QmAbC/..%2f..%2fapi',
  'ipfs://',
])('%s is not loaded', (claimed) => {
  expect(imageUrl(claimed, GATEWAY)).toBeNull();
});

test("no ipfs address leaves the gateway's folder for its content", () => {
  const unit = fc.constantFrom('Qm', '/', '..', '.', '\\', '%2e', '%2F', '@', '?', '#', ':', '\t');
  const property = fc.property(fc.string({ unit }), (rest) => {
    const url = imageUrl(`ipfs://Qm${rest}`, GATEWAY);
    return url === null || url.href.startsWith(`${GATEWAY}/ipfs/Qm`);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
