import { networkParameter, type Example, type Site } from '../site';

export const localExplorer: Site = {
  id: 'local-explorer',
  title: 'Local Sui Explorer',
  matches: ['http://localhost:9001/*', 'http://127.0.0.1:9001/*'],
  network: (url) => networkParameter(url) ?? { name: 'local' },
};

export const examples: Example[] = [
  ['http://localhost:9001/object/0xab', { name: 'local' }, 'id', '0xab'],
  ['http://127.0.0.1:9001/objects/0xab?network=mainnet', { name: 'mainnet' }, 'id', '0xab'],
  [
    'http://localhost:9001/?network=http%3A%2F%2F127.0.0.1%3A9000',
    { rpcUrl: 'http://127.0.0.1:9000' },
  ],
];
