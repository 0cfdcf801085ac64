import { readChain } from '../../explain/chain/chain';
import { listNames } from '../../explain/packages/used-packages';
import { functionKey } from '../../explain/steps/steps';
import { parameterNames } from '../../provenance/parameters/align';
import { isName } from '../../sui/transaction/targets';
import { isIdentifier } from '../../sui/values/move-type';
import type { CheckedPackage } from '../../verify/code-proof';
import { readClaimedNames } from '../facts/claimed-names';
import type { Lookup } from '../lookup';
import type { Dossier } from './dossier';

/** The functions of a package as its source declares them, where a rebuild of it was kept. */
export type RebuiltFunctions = (
  packageId: string,
) => Promise<{ module: string; name: string; parameters: (string | null)[] }[]>;

/** Resolves the MVR names, and reads each package that is called or upgraded. `onEach` hears of each. */
export async function readCode(
  lookup: Lookup,
  dossier: Dossier,
  onEach: () => void,
): Promise<CheckedPackage[]> {
  const { evidence, transaction } = dossier;
  const used = transaction.commands.flatMap((it) => ('target' in it ? it.target : []));
  const read = new Map<string, CheckedPackage>();

  const readPackage = (id: string): Promise<void> =>
    dossier.read(`code ${id}`, async () => {
      const stored = await lookup.movePackage(id);
      read.set(id, stored);
      evidence.objects = [...evidence.objects, stored.objectBcs];
    });

  async function readTarget(target: string): Promise<void> {
    if (!isName(target)) return readPackage(target);
    await dossier.read(`code ${target}`, async () => {
      const id = await lookup.resolveName(target);
      evidence.packageIds = { ...evidence.packageIds, [target]: id };
      // At once, so that the package never looks as if nobody had asked for it.
      if (used.includes(target)) void readPackage(id);
    });
    const id = evidence.packageIds?.[target];
    if (id && used.includes(target)) await readPackage(id);
  }

  await Promise.all(
    [...new Set([...used, ...listNames(transaction)])].map((it) => readTarget(it).then(onEach)),
  );
  // An upgrade's new dependencies are compared with the old by their first versions.
  const newLinks = transaction.commands.flatMap((it) => {
    if (it.kind !== 'Upgrade') return [];
    const idOf = (target: string): string => evidence.packageIds?.[target] ?? target;
    const old = read.get(idOf(it.target))?.linkage.map(({ packageId }) => packageId);
    return old ? it.dependencies.map(idOf).filter((id) => !isName(id) && !old.includes(id)) : [];
  });
  await Promise.all([...new Set(newLinks)].map(readPackage));
  return [...read.values()];
}

/** Names come from a kept rebuild, or else from the publisher. They are a help, and no more. */
export async function readParameterNames(
  lookup: Lookup,
  dossier: Dossier,
  packages: CheckedPackage[],
  rebuilt?: RebuiltFunctions,
): Promise<void> {
  const { evidence } = dossier;
  const { transaction, signatures, idOf } = readChain(evidence);
  const readNames = async (stored: CheckedPackage): Promise<void> => {
    const calls = transaction.commands.flatMap((call, at) => {
      const signature = signatures[at];
      const isOwn = call.kind === 'MoveCall' && idOf(call.target) === stored.id;
      return isOwn && signature && 'declared' in signature ? [{ call, ...signature }] : [];
    });
    if (calls.length === 0) return;
    const [sources, { file }] = await Promise.all([
      rebuilt?.(stored.id) ?? [],
      readClaimedNames(lookup, stored),
    ]);
    for (const { call, declared } of calls) {
      const source = sources.find((it) => it.module === call.module && it.name === declared.name);
      const given = source?.parameters ?? parameterNames(file, declared);
      const names = given.map((name) => (name !== null && isIdentifier(name) ? name : null));
      if (names.every((name) => name === null)) continue;
      evidence.parameterNames = {
        ...evidence.parameterNames,
        [functionKey(stored.id, call)]: names,
      };
      dossier.changed();
    }
  };
  await Promise.all(packages.map(readNames));
}
