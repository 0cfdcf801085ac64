// Content scripts import this file, so it stays free of libraries.

export interface VersionedName {
  /** Canonical: `@org/app` or `sub@org/app`. */
  name: string;
  version: number | null;
}

const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;

/** Parses a Move Registry name in either spelling (`@org/app/2`, `org.sui/app/2`); else null. */
export function parseName(text: string): VersionedName | null {
  const [org, app, version, ...rest] = text.split('/');
  if (!org || org.length > 200 || !app || !LABEL.test(app) || rest.length > 0) return null;
  if (version !== undefined && !/^\d{1,15}$/.test(version)) return null;
  const labels = orgLabels(org);
  if (!labels?.every((label) => LABEL.test(label))) return null;
  return {
    name: `${labels.slice(0, -1).join('.')}@${labels.at(-1)}/${app}`,
    version: version === undefined ? null : Number(version),
  };
}

function orgLabels(org: string): string[] | null {
  const [subnames = '', domain, ...rest] = org.split('@');
  if (domain === undefined) return org.endsWith('.sui') ? org.slice(0, -4).split('.') : null;
  if (rest.length > 0) return null;
  return [...(subnames === '' ? [] : subnames.split('.')), domain];
}
