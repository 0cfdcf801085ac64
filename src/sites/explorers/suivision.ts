import type { Example, Site } from '../site';

export const suivision: Site = {
  id: 'suivision',
  title: 'SuiVision',
  matches: [
    'https://suivision.xyz/*',
    'https://www.suivision.xyz/*',
    'https://testnet.suivision.xyz/*',
    'https://devnet.suivision.xyz/*',
  ],
  network: (url) => ({ name: /^(\w+net)\./.exec(url.hostname)?.[1] ?? 'mainnet' }),
};

export const examples: Example[] = [
  ['https://suivision.xyz/package/0xab?tab=Code', { name: 'mainnet' }, 'id', '0xab'],
  ['https://suivision.xyz/nft/object/0xab?network=testnet', { name: 'mainnet' }, 'id', '0xab'],
  [
    'https://testnet.suivision.xyz/nft/collection/0xab%3A%3Anft%3A%3ANft',
    { name: 'testnet' },
    'type',
    '0xab::nft::Nft',
  ],
  ['https://devnet.suivision.xyz/account/0xab', { name: 'devnet' }, 'account', '0xab'],
  [
    'https://suivision.xyz/txblock/7Yq3vJ9kQm2XbT5wLz8RcN4dHs6FgA1pUeK3iVoB9tMx',
    { name: 'mainnet' },
    'transaction',
    '7Yq3vJ9kQm2XbT5wLz8RcN4dHs6FgA1pUeK3iVoB9tMx',
  ],
];
