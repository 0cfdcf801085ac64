import { networkParameter, type Example, type Site } from '../site';

export const suiscan: Site = {
  id: 'suiscan',
  title: 'Suiscan',
  matches: [
    'https://suiscan.xyz/*',
    'https://www.suiscan.xyz/*',
    'https://testnet.suiscan.xyz/*',
    'https://custom.suiscan.xyz/*',
  ],
  network(url) {
    const first = url.pathname.split('/')[1]?.toLowerCase() ?? '';
    if (first === 'custom' || url.hostname.startsWith('custom.')) {
      const hint = networkParameter(url);
      return hint && 'rpcUrl' in hint ? hint : { name: 'custom' };
    }
    const ofHost = url.hostname.startsWith('testnet.') ? 'testnet' : 'mainnet';
    // Mysten's redirector sends mainnet users to paths with no network segment.
    return { name: first.endsWith('net') ? first : ofHost };
  },
};

export const examples: Example[] = [
  ['https://suiscan.xyz/mainnet/object/0xAB/contracts', { name: 'mainnet' }, 'id', '0xab'],
  ['https://suiscan.xyz/object/0xab', { name: 'mainnet' }, 'id', '0xab'],
  ['https://testnet.suiscan.xyz/object/0xab', { name: 'testnet' }, 'id', '0xab'],
  ['https://suiscan.xyz/testnet/account/0xab', { name: 'testnet' }, 'account', '0xab'],
  [
    'https://suiscan.xyz/devnet/coin/0x2::sui::SUI/txs',
    { name: 'devnet' },
    'type',
    '0x2::sui::SUI',
  ],
  [
    'https://suiscan.xyz/mainnet/tx/7Yq3vJ9kQm2XbT5wLz8RcN4dHs6FgA1pUeK3iVoB9tMx',
    { name: 'mainnet' },
    'transaction',
    '7Yq3vJ9kQm2XbT5wLz8RcN4dHs6FgA1pUeK3iVoB9tMx',
  ],
  [
    'https://custom.suiscan.xyz/custom/home?network=https%3A%2F%2Fnode.example',
    { rpcUrl: 'https://node.example' },
  ],
  ['https://custom.suiscan.xyz/custom/object/0xab', { name: 'custom' }, 'id', '0xab'],
];
