import { failureOf, type Failure } from '../../base/errors';
import { readModule } from '../../sui/bytecode/read-module';
import { isSystemPackage } from '../../sui/ids';
import { parseTypeTag } from '../../sui/values/type-syntax';
import type { Lookup } from '../lookup';
import type { Member } from '../query/member';
import { typeParts, type TypePart } from './type-parts';

/** Whether this very version has the module, and the function or datatype in it. */
export async function hasMember(
  lookup: Lookup,
  packageId: string,
  { module, name }: Member,
): Promise<boolean | Failure> {
  try {
    const bytes = (await lookup.movePackage(packageId)).modules.get(module);
    if (!bytes || name === null) return bytes !== undefined;
    const { functions, datatypes } = readModule(bytes);
    return [...functions, ...datatypes].some((each) => each.name === name);
  } catch (error) {
    return failureOf(error);
  }
}

/** The packages of the type arguments, which the verdict of `packageId` does not cover. */
export function argumentPackages(packageId: string, member: Member): TypePart[] {
  const type = parseTypeTag(`${packageId}::m::T${member.typeArguments}`);
  return (type ? typeParts(type) : []).filter(
    (part) => part.packageId !== packageId && !isSystemPackage(part.packageId),
  );
}
