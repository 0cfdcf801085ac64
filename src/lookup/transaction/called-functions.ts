import { InputError } from '../../base/errors';
import { once } from '../../base/once';
import { parameterNames } from '../../provenance/parameters/align';
import type { MoveModule } from '../../sui/bytecode/module';
import { readModule } from '../../sui/bytecode/read-module';
import { fullId } from '../../sui/ids';
import type { MoveCall } from '../../sui/transaction/transaction';
import { fullName, substitute, type MoveType } from '../../sui/values/move-type';
import { readClaimedNames, type ClaimedNames } from '../facts/claimed-names';
import type { Lookup } from '../lookup';

/** What one argument of a command stands for. */
export interface Parameter {
  name: string | null;
  type: MoveType | null;
}

export interface CalledFunction {
  parameters: Parameter[];
  returns: MoveType[];
}

/** The functions of a package as its source declares them, where a rebuild of it was kept. */
export type RebuiltFunctions = (
  packageId: string,
) => Promise<{ module: string; name: string; parameters: (string | null)[] }[]>;

const TX_CONTEXT = `${fullId('2')}::tx_context::TxContext`;

/**
 * Gives the parameter behind each argument of a call, or throws where they cannot be paired.
 * Calls that share a package or a module share its reading.
 */
export function callReader(
  lookup: Lookup,
  rebuilt?: RebuiltFunctions,
): (packageId: string, call: MoveCall) => Promise<CalledFunction> {
  const sources = once<ReturnType<RebuiltFunctions>>();
  const modules = once<Promise<MoveModule>>();
  const names = once<Promise<ClaimedNames>>();

  return async (packageId, call) => {
    const stored = await lookup.movePackage(packageId);
    const bytes = stored.modules.get(call.module);
    if (!bytes) throw new InputError('The package has no module of this name.');
    const module = await modules(`${packageId}::${call.module}`, async () => readModule(bytes));
    const fun = module.functions.find(({ name }) => name === call.function);
    if (!fun) throw new InputError('The module has no function of this name.');

    const declared = rebuilt ? await sources(packageId, () => rebuilt(packageId)) : [];
    const claimed =
      declared.find((it) => it.module === call.module && it.name === fun.name)?.parameters ??
      parameterNames((await names(packageId, () => readClaimedNames(lookup, stored))).file, fun);
    const typeArguments = call.typeArguments.map(({ type }) => type);
    const parameters = fun.parameters.flatMap((type, at) =>
      isContext(type) ? [] : [{ name: claimed[at] ?? null, type: substitute(type, typeArguments) }],
    );
    checkCount('type argument', fun.typeParameters.length, typeArguments.length);
    checkCount('argument', parameters.length, call.arguments.length);
    return { parameters, returns: fun.returns.map((type) => substitute(type, typeArguments)) };
  };
}

/** Sui passes the context itself, so no argument stands for it. */
function isContext(type: MoveType): boolean {
  if (type.kind !== 'reference' || type.target.kind !== 'datatype') return false;
  return fullName(type.target) === TX_CONTEXT;
}

function checkCount(what: string, wanted: number, given: number): void {
  if (wanted === given) return;
  const taken = `${wanted} ${what}${wanted === 1 ? '' : 's'}`;
  throw new InputError(`The function takes ${taken}, and the call has ${given}.`);
}
