const LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;

/** A name as the chain keeps it: `sub@org/app` is `["sui", "org", "sub"]` and `["app"]`. */
export interface NameKey {
  org: { labels: string[] };
  app: string[];
}

export function parseName(text: string): { key: NameKey; name: string; version?: number } | null {
  const [, org, app, version] = /^([a-z0-9.@-]{1,200})\/([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const match = org && /^(?:(?:([^@]+)@|@)([^@.]+)|(?:([^@]+)\.)?([^@.]+)\.sui)$/.exec(org);
  if (!match) return null;
  const subnames = (match[1] ?? match[3])?.split('.') ?? [];
  const labels = ['sui', match[2] ?? match[4], ...subnames.reverse()];
  if (![...labels, app].every((label) => LABEL.test(label))) return null;
  const key = { org: { labels }, app: [app] };
  return { key, name: nameText(key), version: version === undefined ? version : Number(version) };
}

export const nameText = ({ org: { labels }, app }: NameKey) =>
  `${labels.slice(2).reverse().join('.')}@${labels[1]}/${app[0]}`;
