import type { Example, Site } from './site';

export const moveRegistry: Site = {
  id: 'move-registry',
  title: 'Move Registry',
  matches: ['https://www.moveregistry.com/*', 'https://moveregistry.com/*'],
  network: () => null,
  // The network is React state, which only the header shows.
  networkOnPage(page) {
    const shown = page.texts('header *').map((text) => text.trim().toLowerCase());
    const [name = 'mainnet', other] = new Set(
      shown.filter((text) => /^(main|test|dev|local)net$/.test(text)),
    );
    return other ? null : { name };
  },
  // These tabs list exact versions under their bare names.
  showsNames: (url) => !/^(versions|dependen)/.test(url.searchParams.get('tab') ?? ''),
};

export const examples: Example[] = [
  ['https://www.moveregistry.com/package/@org/app?tab=versions', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/%40org/app/2', null, 'name', '@org/app/2'],
  ['https://moveregistry.com/package/org.sui/app', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/0xab', null, 'id', '0xab'],
];
