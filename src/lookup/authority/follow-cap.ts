import { failureOf } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import type { HeldObject } from '../../services/held-objects';
import {
  fateIn,
  parseUpgradeCap,
  UPGRADE_CAP_TYPE,
  writtenIn,
  type UpgradeCap,
  type UpgradePolicy,
} from '../../sui/upgrade-cap';
import { readHolder } from '../holders/read-holder';
import { fetchCap, type LastEffects, type Release } from './cap-queries';
import type { CapTrace } from './find-cap';
import { findWrappedCap } from './find-wrapper';
import type { AuthorityView, CapHolder } from './views';

export interface Search {
  graphql: GraphqlClient;
  /** Whether a cap is this lineage's. */
  isOwn(cap: UpgradeCap): boolean;
  /** Those that have been read. A wrapper is among the objects that they wrote. */
  releases: Release[];
}

const POLICIES = new Map<number, UpgradePolicy>([
  [0, 'compatible'],
  [128, 'additive'],
  [192, 'dependencies-only'],
]);

export const NOT_FOUND = authorityView(null, { kind: 'unknown', why: 'cap-not-found' });

/** Where a cap that a record names is now. */
export async function followCap(search: Search, trace: CapTrace): Promise<AuthorityView> {
  const { capId, proven, destroyedBy } = trace;
  if (destroyedBy) return authorityView(capId, { kind: 'destroyed', transaction: destroyedBy });
  const { live, last } = await fetchCap(search.graphql, capId);
  if (live) return liveCap(search, live);
  if (!proven) return NOT_FOUND;

  const fate = last && fateIn(last.effectsBcs, capId);
  if (!fate) {
    const lost = authorityView(capId, { kind: 'unknown', why: 'history-missing' });
    return (await inWrapper(search)) ?? lost;
  }
  const transaction = last.digest;
  if (fate === 'destroyed') return authorityView(capId, { kind: fate, transaction });
  const found = await inWrapper(search, last).catch(failureOf);
  if (found && 'holder' in found) return found;
  return authorityView(capId, { kind: fate, transaction, wrapper: null, ...found });
}

/** The cap inside an object that a release, or the transaction that wrapped it, wrote. */
export async function inWrapper(
  { graphql, isOwn, releases }: Search,
  wrapping?: LastEffects,
): Promise<AuthorityView | null> {
  const candidates = [
    ...releases.flatMap(({ mentions }) => mentions),
    ...(wrapping ? writtenIn(wrapping.effectsBcs) : []),
  ];
  const found = await findWrappedCap(graphql, candidates, isOwn);
  if (!found) return null;
  const { cap, wrapper, objectVersion } = found;
  const holder = { kind: 'wrapped', transaction: wrapping?.digest ?? null, wrapper } as const;
  return { ...authorityView(cap.id, holder), policy: policyOf(cap), objectVersion };
}

async function liveCap({ graphql, isOwn }: Search, object: HeldObject): Promise<AuthorityView> {
  if (object.type !== UPGRADE_CAP_TYPE) return NOT_FOUND;
  const cap = parseUpgradeCap(object.contents);
  if (cap.id !== object.id || !isOwn(cap)) return NOT_FOUND;
  const holder = (await readHolder(graphql, object)) ?? NOT_FOUND.holder;
  return { ...authorityView(cap.id, holder), policy: policyOf(cap), objectVersion: object.version };
}

function policyOf({ policy }: UpgradeCap): UpgradePolicy {
  return POLICIES.get(policy) ?? 'unknown';
}

export function authorityView(capId: string | null, holder: CapHolder): AuthorityView {
  const immutable =
    holder.kind === 'address' ? holder.keyless : ['destroyed', 'frozen'].includes(holder.kind);
  return { immutable, capId, policy: null, holder, objectVersion: null };
}
