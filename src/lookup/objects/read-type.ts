import * as v from 'valibot';
import { Fault, InputError, failureOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { LIMITS } from '../../base/limits';
import { KINDS_BATCH } from '../../services/sui-objects';
import { datatypeText } from '../../sui/bytecode/declarations';
import { readModule } from '../../sui/bytecode/read-module';
import { normalizeId, shortId } from '../../sui/ids';
import { Id } from '../../sui/schemas';
import { bareName, datatypesIn, typeText, type DatatypeName } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import type { Lookup } from '../lookup';
import type { TypeDefinition } from './views';

const Origins = v.array(v.object({ module: v.string(), struct: v.string(), definingId: Id }));

/**
 * A type as a person wrote it, with any version's ID or an MVR name for each package, moved to the
 * versions that defined its datatypes. That is how the chain spells it.
 */
export async function readType(lookup: Lookup, text: string): Promise<TypeDefinition> {
  const type = parseTypeTag(text);
  const datatypes = type ? datatypesIn(type) : [];
  const [outer] = datatypes;
  if (!type || !outer) {
    const shown = inertText(text.length > 200 ? `${text.slice(0, 200)}…` : text);
    throw new InputError(
      `"${shown}" is not a whole Move type, or is nested more than ${LIMITS.nesting} levels deep.`,
    );
  }
  if (datatypes.length > KINDS_BATCH) {
    throw new InputError(`That type names over ${KINDS_BATCH} datatypes, more than Sui takes.`);
  }
  const locate = await readOrigins(lookup, [...new Set(datatypes.map((each) => each.package))]);
  return {
    type: typeText(type, (datatype) => `${locate(datatype)}::${datatype.module}::${datatype.name}`),
    declaration: await declare(lookup, { ...outer, package: locate(outer) }).catch(failureOf),
  };
}

async function readOrigins(
  lookup: Lookup,
  targets: string[],
): Promise<(datatype: DatatypeName) => string> {
  const ids = await Promise.all(
    targets.map((target) => normalizeId(target) ?? lookup.resolveName(target)),
  );
  const Found = v.object({
    address: Id,
    asMovePackage: v.nullable(v.object({ typeOrigins: Origins })),
  });
  const { multiGetObjects: found } = await lookup.graphql.query(
    {
      name: 'TypeOrigins',
      parameters: '$keys: [ObjectKey!]!',
      selection: `multiGetObjects(keys: $keys) {
        address asMovePackage { typeOrigins { module struct definingId } } }`,
      schema: v.object({ multiGetObjects: v.array(v.nullable(Found)) }),
    },
    { keys: ids.map((address) => ({ address })) },
  );
  return ({ package: target, module, name }) => {
    const id = ids[targets.indexOf(target)] ?? target;
    const origins = found.find((each) => each?.address === id)?.asMovePackage?.typeOrigins;
    if (!origins) throw new InputError(`There is no package ${id} on ${lookup.network.name}.`);
    const origin = origins.find((each) => each.module === module && each.struct === name);
    if (origin) return origin.definingId;
    throw new InputError(
      `There is no such type. The package ${shortId(id)} has no type ${module}::${name}.`,
    );
  };
}

async function declare(lookup: Lookup, { module, name, ...at }: DatatypeName): Promise<string> {
  const bytes = (await lookup.movePackage(at.package)).modules.get(module);
  const datatype = bytes && readModule(bytes).datatypes.find((each) => each.name === name);
  if (datatype) return datatypeText(datatype, bareName);
  throw new Fault('inconsistent-data', `The package's bytecode has no ${module}::${name}.`);
}
