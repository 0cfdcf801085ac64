import type { Example, Site } from '../site';

export const sagat: Site = {
  id: 'sagat',
  title: 'Sagat',
  matches: ['https://sagat.mystenlabs.com/*'],
  network: () => null,
  networkOnPage: (page) => ({ name: page.stored('SuiNetwork')?.replaceAll('"', '') || 'testnet' }),
};

export const examples: Example[] = [
  ['https://sagat.mystenlabs.com/multisig/0xab/proposals', null, 'account', '0xab'],
  ['https://sagat.mystenlabs.com/tools/sign', null],
];
