import type { Example, Site } from '../site';

/**
 * "Version 2 - testnet - 0x12...345678", in whatever words a translation has left. The first such
 * line after the name is the site's own; a publisher's README comes after it.
 */
const HEADING = /(\d+)\D{1,80}0x([\da-f]{1,4})(?:\s?(?:\.\.\.|…)\s?([\da-f]{6}))?/;

export const moveRegistry: Site = {
  id: 'move-registry',
  title: 'Move Registry',
  matches: ['https://www.moveregistry.com/*', 'https://moveregistry.com/*'],
  network: () => null,
  // The network is React state, which the page shows only as a word that a browser may translate.
  // Pages without a name show full IDs or none, and those of testnet are no packages on mainnet.
  networkOnPage: () => ({ name: 'mainnet' }),
  packageOnPage(page, name) {
    const text = page.text();
    const [, version, start, end = ''] =
      HEADING.exec(text.slice(text.indexOf(name) + name.length)) ?? [];
    return version && start ? { version, start, end } : null;
  },
};

export const examples: Example[] = [
  ['https://www.moveregistry.com/package/@org/app?tab=versions', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/%40org/app/2', null, 'name', '@org/app/2'],
  ['https://moveregistry.com/package/org.sui/app', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/0xab', null, 'id', '0xab'],
];
