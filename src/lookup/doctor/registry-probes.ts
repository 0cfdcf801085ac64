import { cursorAfter, MVR_BATCH } from '../../services/mvr';
import { fetchRecentLinks } from '../../services/recent-links';
import { MAINNET } from '../../sites/network';
import { parseName } from '../../sui/names';
import { fails, holds, note, skipped } from './finding';
import type { Probe } from './probe';

const SAMPLE_NAMES = 5;

const registryProbe: Probe = {
  id: 'registry',
  title: "The registry's list of names",
  async run(examination) {
    const { data, next_cursor } = await examination.lookup.mvr.search({ limit: MVR_BATCH });
    examination.names = data.flatMap(({ name }) => (parseName(name)?.name === name ? name : []));
    if (next_cursor === null || next_cursor === cursorAfter(data.at(-1)?.name ?? ''))
      return holds();
    return note('Its cursors have a new form, so its pages are read one after another.');
  },
};

const registrySizeProbe: Probe = {
  id: 'registry-size',
  title: "The registry's sitemap",
  after: ['registry'],
  without: 'A first lookup is slower.',
  run: async ({ lookup }) =>
    holds(`${(await lookup.mvr.sitemap()).length.toLocaleString('en')} names`),
};

const resolutionProbe: Probe = {
  id: 'resolution',
  title: 'Resolving names and packages',
  after: ['registry'],
  async run(examination) {
    const { mvr } = examination.lookup;
    const { names } = examination;
    const ids = names.length > 0 ? await mvr.resolve(names) : new Map<string, string>();
    const sample = [...ids].slice(0, SAMPLE_NAMES);
    examination.names = sample.map(([name]) => name);
    const [first] = examination.names;
    if (!first) return skipped('None of its first names has a package on this network.');
    await mvr.defaultNames(sample.map(([, id]) => id));
    await mvr.search({ search: first, limit: 1 });
    if (!(await mvr.nameRecord(first, 1))) return fails(`It has no record of ${first}.`);
    const unborn = await mvr.nameRecord(first, 999_999);
    return unborn ? fails('It gives a record of a version that does not exist.') : holds();
  },
};

const registryChangesProbe: Probe = {
  id: 'registry-changes',
  title: "The registry's latest changes on the chain",
  after: ['node'],
  without: 'A first lookup is slower.',
  async run({ lookup }) {
    if (lookup.network.chainId !== MAINNET.chainId) return skipped('Only mainnet holds them.');
    const { reach } = await fetchRecentLinks(lookup.graphql);
    return reach === 'short' ? note('They do not reach back to the sitemap.') : holds();
  },
};

export const REGISTRY_PROBES = [
  registryProbe,
  registrySizeProbe,
  resolutionProbe,
  registryChangesProbe,
];
