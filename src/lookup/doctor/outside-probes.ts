import { fetchBlockList, LIST_SOURCES } from '../../services/block-lists';
import { fetchRoundSignature } from '../../services/drand';
import { fails, holds, skipped } from './finding';
import type { Probe } from './probe';

const REPOSITORY = 'MystenLabs/mvr';
const FOLDER = 'packages/package_info';

/** The services that are the same for every network. */
const sigstoreProbe: Probe = {
  id: 'sigstore',
  title: "Updating Sigstore's root",
  async run({ updateRoot }) {
    if (!updateRoot) return skipped('This network has a root of its own.');
    await updateRoot();
    return holds();
  },
};

const githubProbe: Probe = {
  id: 'github',
  title: 'Reading a repository on GitHub',
  without: 'No publisher can be confirmed, and nothing can be rebuilt from there.',
  async run({ github }) {
    const commit = (await github.id(REPOSITORY)) && (await github.commit(REPOSITORY, 'HEAD'));
    const listing = commit ? await github.tree(REPOSITORY, commit, FOLDER, true) : null;
    const manifest = listing?.tree.find(({ path }) => path === 'Move.toml');
    if (!commit || !manifest) return fails(`It does not show ${REPOSITORY}.`);
    await github.file(REPOSITORY, commit, `${FOLDER}/Move.toml`, manifest.sha);
    return holds();
  },
};

const drandProbe: Probe = {
  id: 'drand',
  title: 'Fetching a round from drand',
  without: "A time capsule's signature must be pasted.",
  run: ({ http }) => fetchRoundSignature(http, 2000).then(() => holds()),
};

const blockListsProbe: Probe = {
  id: 'block-lists',
  title: 'Downloading the block lists',
  without: 'The last good copy is used.',
  async run({ http, blockLists }) {
    if (!blockLists) return skipped('They are switched off.');
    const lists = await Promise.all(LIST_SOURCES.map((it) => fetchBlockList(http, it, 'package')));
    return holds(`${lists.flat().length.toLocaleString('en')} packages`);
  },
};

export const OUTSIDE_PROBES = [sigstoreProbe, githubProbe, drandProbe, blockListsProbe];
