import { siteOf, subjectOfUrl, type UrlSubject } from '../sites/explorer-urls';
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
  text: () => document.body?.textContent ?? '',
};

export function currentPlace(): Place {
  const url = new URL(location.href);
  const site = siteOf(url);
  const subject = subjectOfUrl(url);
  const where: Where = { site: site?.id ?? null, hint: null };
  if (subject?.kind === 'name' && site?.packageOnPage) {
    const name = bareName(subject.text);
    const shown = site.packageOnPage(page, name);
    if (shown) {
      subject.text = `${name}/${shown.version}`;
      where.printed = { name: subject.text, start: shown.start, end: shown.end };
    }
  } else if (site) where.hint = site.network(url) ?? site.networkOnPage?.(page) ?? null;
  return { url, where, subject, drifts: Boolean(site?.networkOnPage ?? site?.packageOnPage) };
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
