import { networkParameter, type Example, type Site } from '../site';

export const polymedia: Site = {
  id: 'polymedia',
  title: 'Polymedia Explorer',
  matches: ['https://explorer.polymedia.app/*'],
  network: (url) => networkParameter(url) ?? { name: 'mainnet' },
};

export const examples: Example[] = [
  ['https://explorer.polymedia.app/object/0xab?module=pool', { name: 'mainnet' }, 'id', '0xab'],
  [
    'https://explorer.polymedia.app/address/0xab?network=TESTNET',
    { name: 'testnet' },
    'account',
    '0xab',
  ],
  [
    'https://explorer.polymedia.app/?network=https%3A%2F%2Fnode.example',
    { rpcUrl: 'https://node.example' },
  ],
];
