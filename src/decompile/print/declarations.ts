import { typeParameterText, VISIBILITY } from '../../sui/bytecode/declarations';
import type { Datatype, DatatypeHandle, Field, FunctionHandle } from '../../sui/bytecode/module';
import type { MoveFunction } from '../../sui/bytecode/module';
import { angled, type MoveType } from '../../sui/values/move-type';
import { identifier } from './identifiers';
import { braced, list, tuple } from './layout';

type Spelling = (type: MoveType) => string;

export function modifiersText({ visibility, entry }: MoveFunction): string {
  return VISIBILITY[visibility] + (entry ? 'entry ' : '');
}

/** From `fun` to the results. */
export function functionHead(fun: FunctionHandle, names: string[], spell: Spelling): string {
  const generics = angled(fun.typeParameters.map(typeParameterText));
  const parameters = fun.parameters.map((type, at) => `${names[at]}: ${spell(type)}`);
  const results = fun.returns.length > 0 ? `: ${tuple(fun.returns.map(spell))}` : '';
  return list(`fun ${identifier(fun.name)}${generics}(`, parameters, ')') + results;
}

/** From the name to the abilities. */
export function datatypeHead({ name, typeParameters, abilities }: DatatypeHandle): string {
  const generics = typeParameters.map(
    ({ constraints, phantom }, at) =>
      (phantom ? 'phantom ' : '') + typeParameterText(constraints, at),
  );
  const has = abilities.length > 0 ? ` has ${abilities.join(', ')}` : '';
  return identifier(name) + angled(generics) + has;
}

export function datatypeSource(datatype: Datatype, spell: Spelling): string {
  const head = datatypeHead(datatype);
  const fieldText = ({ name, type }: Field): string => `${identifier(name)}: ${spell(type)}`;
  if (datatype.kind === 'enum') {
    const variants = datatype.variants.map(({ name, fields }) =>
      fields.length > 0
        ? `${list(`${identifier(name)} {`, fields.map(fieldText), '}')},`
        : `${identifier(name)},`,
    );
    return `public enum ${head} ${braced(variants)}`;
  }
  return datatype.fields
    ? `public struct ${head} ${braced(datatype.fields.map((it) => `${fieldText(it)},`))}`
    : `public native struct ${head};`;
}
