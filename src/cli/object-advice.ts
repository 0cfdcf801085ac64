import { failureOf } from '../base/errors';
import type { Lookup } from '../lookup/lookup';
import { argumentPackages, hasMember } from '../lookup/objects/member-checks';
import { readObject } from '../lookup/objects/read-object';
import { coinTypeIn, tellingParts, type TypePart } from '../lookup/objects/type-parts';
import { kindOfMember, memberText, type Member } from '../lookup/query/member';
import { shortId } from '../sui/ids';
import { fullName, typeText } from '../sui/values/move-type';
import { parseTypeTag } from '../sui/values/type-syntax';

/** Says that an ID is an object, and which packages tell it from a copy. */
export async function objectAdvice(lookup: Lookup, objectId: string): Promise<string> {
  const object = await readObject(lookup, objectId).catch(failureOf);
  const refusal = `${objectId} is an object, not a package.`;
  if ('problem' in object) return `${refusal} Its type could not be read: ${object.problem}`;
  const type = parseTypeTag(object.type);
  const coin = type && coinTypeIn(type);
  const powers =
    coin && `For the coin's supply and who has power over it, check ${typeText(coin, fullName)}`;
  return [refusal, `Its type is ${object.type}.`, type && advice(tellingParts(type)), powers]
    .filter(Boolean)
    .join(' ');
}

/** What the verdict of a package does not say about the module, type or function named with it. */
export async function memberAdvice(
  lookup: Lookup,
  packageId: string,
  member: Member,
): Promise<string[]> {
  const [kind, text] = [kindOfMember(member), memberText(member)];
  const found = await hasMember(lookup, packageId, member);
  const others = argumentPackages(packageId, member);
  const lines: string[] = [];
  if (found === false) {
    lines.push(
      `There is no such ${kind}. The package ${shortId(packageId)} has no ${kind} ${text}.`,
    );
  } else if (found !== true) {
    lines.push(`Could not tell whether the package has the ${kind} ${text}. ${found.problem}`);
  }
  if (others.length > 0) {
    const what = kind === 'type' ? "type's arguments" : "function's type arguments";
    lines.push(`This verdict does not cover the ${what}. ${advice(others)}`);
  }
  return lines;
}

function advice(parts: TypePart[]): string {
  const named = parts.map(
    ({ packageId, names }) => `${packageId}, which defines ${names.join(' and ')}`,
  );
  return named.length === 0 ? '' : `Check the package ${named.join(', and ')}.`;
}
