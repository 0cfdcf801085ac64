import { failureOf, InputError, type Failure } from '../../base/errors';
import { once } from '../../base/once';
import type { Datatype, MoveFunction, MoveModule } from '../../sui/bytecode/module';
import { readModule } from '../../sui/bytecode/read-module';
import { FRAMEWORK } from '../../sui/ids';
import { originalIdOf, type MovePackage } from '../../sui/package';
import type { MoveCall } from '../../sui/transaction/transaction';
import { fullName, substitute, type DatatypeName, type MoveType } from '../../sui/values/move-type';

/** A called function's types, with the call's type arguments put in. */
export interface Signature {
  /** One for each argument. `at` is its place among the function's own parameters. */
  parameters: { type: MoveType; at: number }[];
  /** `isAsset` is false for what can hold nothing of value, such as a number. */
  returns: { type: MoveType; isAsset: boolean }[];
  declared: MoveFunction;
}

/** The packages among the evidence. A module is read when it is first needed. */
export interface Code {
  package(id: string): MovePackage | null;
  originalId(id: string): string | null;
  /** Null where the package is absent. A failure says why the call does not fit it. */
  signature(packageId: string, call: MoveCall): Signature | Failure | null;
  /** No upgrade can change a type's fields, so any version that has it will do. */
  datatype(name: DatatypeName): Datatype | null;
}

const TX_CONTEXT = `${FRAMEWORK}::tx_context::TxContext`;

export function readCode(packages: MovePackage[]): Code {
  const byId = new Map(packages.map((stored) => [stored.id, stored]));
  const modules = once<MoveModule | Failure>();
  const originals = once<string | Failure>();
  let byDefiningId: Map<string, MovePackage> | undefined;

  function moduleOf(stored: MovePackage, name: string): MoveModule | Failure {
    const bytes = stored.modules.get(name);
    if (!bytes) return { problem: 'The package has no module of this name.' };
    return modules(`${stored.id}::${name}`, () => attempt(() => readModule(bytes)));
  }

  function originalId(id: string): string | null {
    const stored = byId.get(id);
    const found = stored && originals(id, () => attempt(() => originalIdOf(stored)));
    return typeof found === 'string' ? found : null;
  }

  function newestByDefiningId(): Map<string, MovePackage> {
    const oldestFirst = packages.toSorted((a, b) => a.version - b.version);
    const idsOf = ({ id, definingIds }: MovePackage) => [originalId(id) ?? id, ...definingIds];
    return new Map(oldestFirst.flatMap((stored) => idsOf(stored).map((id) => [id, stored])));
  }

  return {
    package: (id) => byId.get(id) ?? null,
    originalId,
    signature(packageId, call) {
      const stored = byId.get(packageId);
      const module = stored ? moduleOf(stored, call.module) : null;
      return !module || 'problem' in module ? module : attempt(() => signatureIn(module, call));
    },
    datatype(wanted) {
      const stored = (byDefiningId ??= newestByDefiningId()).get(wanted.package);
      const module = stored && moduleOf(stored, wanted.module);
      if (!module || 'problem' in module) return null;
      return module.datatypes.find(({ name }) => name === wanted.name) ?? null;
    },
  };
}

function attempt<Value>(read: () => Value): Value | Failure {
  try {
    return read();
  } catch (error) {
    return failureOf(error);
  }
}

function signatureIn(module: MoveModule, call: MoveCall): Signature {
  const declared = module.functions.find(({ name }) => name === call.function);
  if (!declared) throw new InputError('The module has no function of this name.');
  const typeArguments = call.typeArguments.map(({ type }) => type);
  const parameters = declared.parameters.flatMap((type, at) =>
    isContext(type) ? [] : [{ type: substitute(type, typeArguments), at }],
  );
  checkCount('type argument', declared.typeParameters.length, typeArguments.length);
  checkCount('argument', parameters.length, call.arguments.length);
  const returns = declared.returns
    .map((type) => substitute(type, typeArguments))
    .map((type) => ({ type, isAsset: !canBeDropped(type, module) }));
  return { parameters, returns, declared };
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

/** Move cannot drop a coin or an object, nor anything that holds one. False where it is not known. */
function canBeDropped(type: MoveType, module: MoveModule): boolean {
  if (type.kind === 'vector') return canBeDropped(type.element, module);
  if (type.kind !== 'datatype') return type.kind !== 'reference' && type.kind !== 'parameter';
  const handle = module.handles.datatypes.find(
    (it) => it.name === type.name && it.module === type.module && it.package === type.package,
  );
  if (!handle?.abilities.includes('drop')) return false;
  return type.typeArguments.every(
    (part, at) => handle.typeParameters[at]?.phantom || canBeDropped(part, module),
  );
}
