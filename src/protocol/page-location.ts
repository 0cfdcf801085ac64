import { siteOf, type UrlSubject } from '../sites/explorer-urls';
import { readRoute } from '../sites/routes';
import type { PageFacts } from '../sites/site';
import type { Where } from './page';

/** Where the page is now. The URL itself never leaves the page. */
export interface Place {
  url: URL;
  where: Where;
  subject: UrlSubject | null;
  /** Whether the site keeps any of this outside its URL, where it can change with no event. */
  drifts: boolean;
}

const page: PageFacts = {
  stored(key) {
    try {
      return localStorage.getItem(key);
    } catch {
      // With storage blocked, the site too falls back on its default.
      return null;
    }
  },
  texts: (selector) => Array.from(document.querySelectorAll(selector), (node) => node.textContent),
};

export function currentPlace(): Place {
  const url = new URL(location.href);
  const site = siteOf(url);
  const subject = readRoute(url);
  // A bare name means its latest version, and the page may know of another than the cache does.
  const version = subject?.kind === 'name' && site?.versionOnPage?.(page);
  if (version) subject.text = `${bareName(subject.text)}/${version}`;
  const hint = site && (site.network(url) ?? site.networkOnPage?.(page) ?? null);
  const drifts = Boolean(site?.networkOnPage ?? site?.versionOnPage);
  return { url, where: { site: site?.id ?? null, hint }, subject, drifts };
}

export function bareName(name: string): string {
  return name.split('/', 2).join('/');
}

/** The subject as the worker may hear of it. */
export function publicSubject({ subject }: Place): UrlSubject | null {
  return subject && subject.kind !== 'account' && subject.text.length <= 4096 ? subject : null;
}

export function sameData(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
