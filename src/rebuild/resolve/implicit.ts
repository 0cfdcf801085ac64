import { fullId } from '../../sui/ids';
import type { Linkage } from '../../sui/package';
import { isLegacy, type Requirement } from './manifest';
import type { SourcePackage } from './package';
import { systemFolder } from './pins';

const SYSTEM_NAMES = ['MoveStdlib', 'Sui', 'SuiSystem', 'Bridge', 'DeepBook'];

/** Sui 1.45 to 1.62 added these too. Each is a download, so they are added only where they are used. */
const SELDOM_USED = [
  { name: 'sui_system', id: null },
  { name: 'bridge', id: fullId('b') },
  { name: 'deepbook', id: fullId('dee9') },
];

/** The written dependencies, and those on Sui's own packages that its tools add by themselves. */
export function withImplicit(
  { manifest, files }: SourcePackage,
  written: Requirement[],
  environment: string,
  linkage: Linkage[],
): Requirement[] {
  const { name: own, 'implicit-dependencies': wanted } = manifest.package;
  const isExplicit = [own, ...written.map(({ name }) => name)].some((it) =>
    SYSTEM_NAMES.includes(it),
  );
  if (!wanted || isExplicit) return written;
  const extra = SELDOM_USED.filter(
    ({ name, id }) =>
      isLegacy(manifest) &&
      !manifest.addresses?.[name] &&
      (id === null || linkage.some(({ originalId }) => originalId === id)) &&
      files.some(({ text }) => text.includes(`${name}::`)),
  );
  const implicit = ['std', 'sui', ...extra.map(({ name }) => name)]
    .map((name) => ({ name, source: { system: name } }))
    .filter(({ name, source }) =>
      written.every((it) => it.name !== name && systemFolder(it.source) !== systemFolder(source)),
    )
    .map((it) => ({ ...it, override: true, environment, published: null }));
  return [...written, ...implicit];
}
