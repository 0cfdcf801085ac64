import { failureOf } from '../../base/errors';
import { diffModules } from '../../sui/bytecode/diff-modules';
import { nameModules } from '../../sui/bytecode/name-modules';
import { diffLinkage } from '../../sui/diff-linkage';
import type { Linkage, MovePackage } from '../../sui/package';
import { isName } from '../../sui/transaction/targets';
import type { Code, Command, MoveCall } from '../../sui/transaction/transaction';
import type { Chain } from '../chain/chain';
import { setbackOf, type Inquiry } from '../inquiry';
import { argumentDescriber } from './argument-views';
import { commandView, type Findings } from './command-views';
import type { CommandView } from './views';

/** Every command, decoded as far as the evidence allows. What is missing is its `problem`. */
export function describeSteps(chain: Chain, inquiry: Inquiry): CommandView[] {
  const describe = argumentDescriber(chain.transaction.inputs);

  function findingsOf(command: Command, at: number): Findings {
    if (command.kind !== 'MoveCall' && command.kind !== 'Upgrade') return {};
    const target = chain.idOf(command.target);
    const named = isName(target) ? {} : { packageId: target };
    const stored = chain.code.package(target);
    if (!stored)
      return { ...named, problem: setbackOf(inquiry, `code ${target}`)?.problem ?? null };
    if (command.kind === 'MoveCall') return { ...named, ...parametersOf(chain, command, at) };
    try {
      return { ...named, ...upgradeDiff(chain, inquiry, stored, command) };
    } catch (error) {
      return { ...named, ...failureOf(error) };
    }
  }

  return chain.transaction.commands.map((it, at) => commandView(it, findingsOf(it, at), describe));
}

/** How `parameterNames` in the evidence names a function. */
export function functionKey(packageId: string, call: MoveCall): string {
  return `${packageId}::${call.module}::${call.function}`;
}

function parametersOf({ signatures, evidence, idOf }: Chain, call: MoveCall, at: number): Findings {
  const signature = signatures[at];
  if (!signature || 'problem' in signature) return signature ?? {};
  const names = evidence.parameterNames?.[functionKey(idOf(call.target), call)] ?? [];
  return {
    parameters: signature.parameters.map((it) => ({ name: names[it.at] ?? null, type: it.type })),
  };
}

/** What an Upgrade command does to the version that it replaces. */
function upgradeDiff(chain: Chain, inquiry: Inquiry, before: MovePackage, code: Code): Findings {
  const diff = {
    from: { packageId: before.id, version: before.version },
    to: { packageId: null, version: before.version + 1 },
    ...diffModules(before.modules, nameModules(code.modules)),
  };
  const targets = code.dependencies.map(chain.idOf);
  const linkage = targets.map((target) => linkTo(chain, before, target));
  if (linkage.every((row) => row !== null))
    return { diff: { ...diff, dependencies: diffLinkage(before.linkage, linkage) } };
  const missing = targets[linkage.indexOf(null)];
  const cause = setbackOf(inquiry, `code ${missing}`)?.problem ?? 'One of them has not been read.';
  return {
    diff: { ...diff, dependencies: [] },
    problem: `Its dependencies were not compared. ${cause}`,
  };
}

function linkTo({ code }: Chain, before: MovePackage, packageId: string): Linkage | null {
  const kept = before.linkage.find((row) => row.packageId === packageId);
  const [stored, originalId] = [code.package(packageId), code.originalId(packageId)];
  return kept ?? (stored && originalId ? { originalId, packageId, version: stored.version } : null);
}
