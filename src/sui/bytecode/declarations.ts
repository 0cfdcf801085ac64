import { angled, typeText, type Naming } from '../values/move-type';
import type { Ability, Datatype, Field, MoveFunction } from './module';

export const VISIBILITY = { public: 'public ', package: 'public(package) ', private: '' };

/** A function's signature on one line, with whichever parameter names are known. */
export function signatureText(
  fun: MoveFunction,
  naming: Naming,
  names: readonly (string | null)[] = [],
): string {
  const modifiers = `${VISIBILITY[fun.visibility]}${fun.entry ? 'entry ' : ''}${fun.code ? '' : 'native '}`;
  const parameters = fun.parameters.map((type, at) =>
    names[at] ? `${names[at]}: ${typeText(type, naming)}` : typeText(type, naming),
  );
  const returns = fun.returns.map((type) => typeText(type, naming)).join(', ');
  const result = fun.returns.length > 1 ? `: (${returns})` : returns && `: ${returns}`;
  const generics = angled(fun.typeParameters.map(typeParameterText));
  return `${modifiers}fun ${fun.name}${generics}(${parameters.join(', ')})${result}`;
}

export function datatypeText(datatype: Datatype, naming: Naming): string {
  const generics = datatype.typeParameters.map(
    ({ constraints, phantom }, at) =>
      (phantom ? 'phantom ' : '') + typeParameterText(constraints, at),
  );
  const abilities = datatype.abilities.length > 0 ? ` has ${datatype.abilities.join(', ')}` : '';
  const fieldText = ({ name, type }: Field): string => `${name}: ${typeText(type, naming)}`;
  const members =
    datatype.kind === 'enum'
      ? datatype.variants.map(({ name, fields }) => name + braced(fields.map(fieldText)))
      : (datatype.fields ?? []).map(fieldText);
  return `${datatype.kind} ${datatype.name}${angled(generics)}${abilities}${braced(members)}`;
}

export function typeParameterText(constraints: Ability[], index: number): string {
  return constraints.length === 0 ? `T${index}` : `T${index}: ${constraints.join(' + ')}`;
}

function braced(members: string[]): string {
  return members.length === 0 ? '' : ` { ${members.join(', ')} }`;
}
