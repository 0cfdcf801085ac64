import type { Example, Site } from '../site';

export const oklink: Site = {
  id: 'oklink',
  title: 'OKLink',
  // The site covers many chains, and puts a language before the chain.
  matches: [
    'https://www.oklink.com/sui',
    'https://www.oklink.com/sui/*',
    'https://www.oklink.com/*/sui',
    'https://www.oklink.com/*/sui/*',
  ],
  network: () => ({ name: 'mainnet' }),
  addressesMayBePackages: true,
};

export const examples: Example[] = [
  ['https://www.oklink.com/sui', { name: 'mainnet' }],
  ['https://www.oklink.com/sui/address/0xab', { name: 'mainnet' }, 'id', '0xab'],
  ['https://www.oklink.com/zh-hans/sui/object/0xab', { name: 'mainnet' }, 'id', '0xab'],
];
