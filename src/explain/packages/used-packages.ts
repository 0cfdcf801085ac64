import type { UnavailableReason } from '../../base/errors';
import { isSystemPackage } from '../../sui/ids';
import { isName, isComplete, listTargets } from '../../sui/transaction/targets';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Gap, Role } from '../../verify/transaction-verdict';
import type { Chain } from '../chain/chain';
import { setbackOf, type Inquiry } from '../inquiry';

/** Each needs a check of its own. Sui lets one package have 32. */
const MAX_DEPENDENCIES = 256;

export interface TransactionPackage {
  /** The full ID, or an MVR name that is not resolved. */
  target: string;
  /** The MVR name that the transaction used, if it used one. */
  name: string | null;
  role: Exclude<Role, 'dependency'>;
}

/** The code of one Publish or Upgrade. */
export interface NewCode {
  /** Counts from 0. */
  command: number;
  /** The version that an Upgrade replaces. */
  replaces: string | null;
  /** The package that it became is among the `published` ones, and is judged in its place. */
  onChain: boolean;
}

export interface UnresolvedName {
  name: string;
  /** Null where the registry says that it has no such name. */
  reason: UnavailableReason | null;
  problem: string;
}

/** The code that a transaction runs or names. */
export interface UsedPackages {
  /** Each once, with the first of its roles, in the order of the roles. */
  packages: TransactionPackage[];
  /** What called packages and new code link to, but for Sui's own packages and called ones. */
  dependencies: string[];
  newCode: NewCode[];
  unresolved: UnresolvedName[];
  gaps: Gap[];
  /** False where a command or a type cannot be read, and could hide a package. */
  complete: boolean;
}

/** `published` is null unless the transaction has run, and else the packages that it is known to have made. */
export function usedPackages(
  chain: Chain,
  inquiry: Inquiry,
  published: string[] | null,
): UsedPackages {
  const { transaction, idOf } = chain;
  const listed = listPackages(chain);
  const callers = listed.filter((it) => it.role === 'called' && !isSystemPackage(it.target));
  const links = callers.flatMap(({ target }) => chain.code.package(target)?.linkage ?? []);
  const called = new Set(callers.map(({ target }) => target));
  const linked = [...codeDependencies(transaction).map(idOf), ...links.map((it) => it.packageId)];
  const all = [...new Set(linked)].filter((it) => !isSystemPackage(it) && !called.has(it));
  const dependencies = all.slice(0, MAX_DEPENDENCIES);

  const brought = transaction.commands.flatMap((it, command) => {
    if (it.kind !== 'Publish' && it.kind !== 'Upgrade') return [];
    return [{ command, replaces: it.kind === 'Upgrade' ? idOf(it.target) : null }];
  });
  const onChain = brought.length > 0 && published?.length === brought.length;
  const made = onChain ? published : [];
  const complete = isComplete(transaction);
  const gaps: Gap[] = [
    ...(complete ? [] : [{ kind: 'unread-step', reason: 'unsupported' } as const]),
    ...(all.length > MAX_DEPENDENCIES
      ? [{ kind: 'over-limit', reason: 'too-large' } as const]
      : []),
    ...callers.flatMap(({ target }) => linksGap(chain, inquiry, target)),
    ...(published && brought.length > 0 && !onChain ? [createdGap(inquiry)] : []),
  ];
  const names = [...listed.map(({ target }) => target), ...dependencies].filter(isName);
  return {
    packages: [
      ...made.map((target) => ({ target, name: null, role: 'published' as const })),
      ...listed.filter(({ target }) => !made.includes(target)),
    ],
    dependencies,
    newCode: brought.map((code) => ({ ...code, onChain })),
    unresolved: [...new Set(names)].flatMap((name) => {
      const setback = setbackOf(inquiry, `code ${name}`);
      return setback ? [{ name, ...setback }] : [];
    }),
    gaps,
    complete,
  };
}

/** The MVR names that a transaction's answer rests on. */
export function listNames(transaction: Transaction): string[] {
  const dependencies = [...new Set(codeDependencies(transaction).filter(isName))];
  const targets = listTargets(transaction).map(({ target }) => target);
  return [...new Set([...targets.filter(isName), ...dependencies.slice(0, MAX_DEPENDENCIES)])];
}

/** Sui takes new code only with a list of all that it links to, directly or not. */
function codeDependencies({ commands }: Transaction): string[] {
  return commands.flatMap((command) => ('dependencies' in command ? command.dependencies : []));
}

function listPackages({ transaction, idOf }: Chain): TransactionPackage[] {
  const packages = new Map<string, TransactionPackage>();
  for (const { target: written, role } of listTargets(transaction)) {
    const target = idOf(written);
    const first = packages.get(target);
    const name = first?.name ?? (isName(written) ? written : null);
    packages.set(target, { target, name, role: first?.role ?? role });
  }
  return [...packages.values()];
}

/** A call also runs the code that its package links to. A name that is not resolved counts itself. */
function linksGap({ code }: Chain, { parts }: Inquiry, target: string): Gap[] {
  if (isName(target) || code.package(target)) return [];
  const state = parts[`code ${target}`];
  if (state === 'reading') return [{ kind: 'reading' }];
  const reason = state ? (state.reason ?? 'inconsistent-data') : 'not-read';
  return [{ kind: 'unread-dependencies', reason, target }];
}

function createdGap({ parts: { effects } }: Inquiry): Gap {
  if (effects === 'reading') return { kind: 'reading' };
  return { kind: 'unread-created', reason: effects?.reason ?? 'inconsistent-data' };
}
