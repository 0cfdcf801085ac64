import { PACKAGE_INFO_PACKAGES, parsePackageInfo } from '../../provenance/package-info';
import { nameModules } from '../../sui/bytecode/name-modules';
import { findCreatedId } from '../../sui/digests';
import { FRAMEWORK } from '../../sui/ids';
import type { MovePackage } from '../../sui/package';
import type { Code, Command } from '../../sui/transaction/transaction';
import type { UpgradeCap } from '../../sui/upgrade-cap';
import type { LineageEntry } from '../../verify/evidence';
import { fetchTransaction } from '../facts/executed-transaction';
import type { Lookup } from '../lookup';
import { fetchLiveObject, type Release } from './cap-queries';

// No field leads from a package to its UpgradeCap. These are the three records that can.

export interface CapTrace {
  capId: string;
  /** Whether the record itself proves that the cap is this lineage's. */
  proven: boolean;
  /** The transaction that destroyed it, if it is the one in which the cap was found. */
  destroyedBy: string | null;
}

/** `isOwn` tells this lineage's cap from another that the same transaction changed. */
export function capInRelease(
  { digest, caps }: Release,
  isOwn: (cap: UpgradeCap) => boolean,
): CapTrace | null {
  const own = caps.find(({ cap }) => isOwn(cap));
  return own ? { capId: own.cap.id, proven: true, destroyedBy: own.deleted ? digest : null } : null;
}

export async function capInRegistry(
  lookup: Lookup,
  lineage: LineageEntry[],
  packageId: string,
  name?: string,
): Promise<CapTrace | null> {
  const infoId = (await lookup.evidence(packageId, { name })).registry?.package_info?.id;
  const bytes = infoId ? await fetchLiveObject(lookup.graphql, infoId) : null;
  if (!bytes) return null;
  const { upgradeCapId, packageAddress, registryPackage } = parsePackageInfo(bytes);
  if (!isIn(lineage, packageAddress)) return null;
  const proven = [...PACKAGE_INFO_PACKAGES.values()].includes(registryPackage);
  return { capId: upgradeCapId, proven, destroyedBy: null };
}

/**
 * The publishing transaction, if it handed the new cap to `make_immutable`. A cap that lived for
 * one transaction is in no list of changed objects, so only the commands show this.
 */
export async function destroyedAtPublish(
  lookup: Lookup,
  originalId: string,
): Promise<string | null> {
  const stored = await lookup.movePackage(originalId);
  if (findCreatedId(stored.transaction, [originalId]) === null) return null;
  const commands = (await fetchTransaction(lookup, stored.transaction))?.transaction.commands ?? [];
  // The same code can be published twice in one transaction, with only one of its caps destroyed.
  const publishes = [...commands.entries()].filter(
    ([, command]) => command.kind === 'Publish' && mayBeCodeOf(stored, command),
  );
  const destroyed = publishes.every(([at]) => commands.some((it) => destroysResult(it, at)));
  return publishes.length > 0 && destroyed ? stored.transaction : null;
}

export function isIn(lineage: LineageEntry[], packageId: string): boolean {
  return lineage.some((entry) => entry.packageId === packageId);
}

// By names alone: the chain writes modules out anew, so a look-alike's bytes could match better.
function mayBeCodeOf({ modules }: MovePackage, code: Code): boolean {
  const names = [...nameModules(code.modules).keys()];
  return names.length === modules.size && names.every((name) => modules.has(name));
}

function destroysResult(command: Command, index: number): boolean {
  if (command.kind !== 'MoveCall' || command.target !== FRAMEWORK) return false;
  const [cap] = command.arguments;
  const destroys = command.module === 'package' && command.function === 'make_immutable';
  return destroys && cap?.kind === 'result' && cap.command === index;
}
