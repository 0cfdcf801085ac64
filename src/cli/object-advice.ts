import { readObject } from '../inspect/objects/read-object';
import { tellingParts } from '../inspect/objects/type-parts';
import { failureOf } from '../lookup/facts/failure';
import type { Lookup } from '../lookup/lookup';
import { parseTypeTag } from '../sui/values/type-syntax';

/** Says that an ID is an object, and which packages tell it from a copy. */
export async function objectAdvice(lookup: Lookup, objectId: string): Promise<string> {
  const object = await readObject(lookup, objectId).catch(failureOf);
  const refusal = `${objectId} is an object, not a package.`;
  if ('problem' in object) return `${refusal} Its type could not be read: ${object.problem}`;
  return `${refusal} Its type is ${object.type}. ${advice(object.type, null) ?? ''}`.trim();
}

/** For a type with arguments from other packages than the one that was checked. Else null. */
export function argumentAdvice(type: string, checkedId: string): string | null {
  const others = type.includes('<') ? advice(type, checkedId) : null;
  return others && `This verdict does not cover the type's arguments. ${others}`;
}

function advice(text: string, checkedId: string | null): string | null {
  const type = parseTypeTag(text);
  const parts = (type ? tellingParts(type) : []).filter(({ packageId }) => packageId !== checkedId);
  const named = parts.map(
    ({ packageId, names }) => `${packageId}, which defines ${names.join(' and ')}`,
  );
  return named.length === 0 ? null : `Check the package ${named.join(', and ')}.`;
}
