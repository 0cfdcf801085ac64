import type { Example, PageFacts, Site } from '../site';

/** The first such line is the site's own; a publisher's README comes after it. */
function heading(page: PageFacts): RegExpExecArray | null {
  return /Version (\d+)\W+(\w+net)/.exec(page.texts('body').join());
}

export const moveRegistry: Site = {
  id: 'move-registry',
  title: 'Move Registry',
  matches: ['https://www.moveregistry.com/*', 'https://moveregistry.com/*'],
  network: () => null,
  // The network is React state, which the page shows only as text.
  networkOnPage(page) {
    const stated = heading(page)?.[2];
    const words = stated ? [stated] : page.texts('span, header *').map((text) => text.trim());
    const [name = 'mainnet', other] = new Set(
      words.filter((word) => /^(main|test)net$/i.test(word)).map((word) => word.toLowerCase()),
    );
    return other ? null : { name };
  },
  versionOnPage: (page) => heading(page)?.[1] ?? null,
};

export const examples: Example[] = [
  ['https://www.moveregistry.com/package/@org/app?tab=versions', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/%40org/app/2', null, 'name', '@org/app/2'],
  ['https://moveregistry.com/package/org.sui/app', null, 'name', '@org/app'],
  ['https://www.moveregistry.com/package/0xab', null, 'id', '0xab'],
];
