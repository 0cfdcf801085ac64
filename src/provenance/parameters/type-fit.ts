import { datatypesIn, PRIMITIVES, type MoveType } from '../../sui/values/move-type';
import { parseTypeSyntax, type TypeSyntax } from '../../sui/values/type-syntax';

/** `maybe`: only if the source imports a type under another name, or we cannot read its text. */
export type Fit = 'yes' | 'maybe' | 'no';

const BUILT_IN = new Set<string>([...PRIMITIVES, 'vector', '&', '&mut']);

/** How a type written in source fits each of a function's parameters. */
export function typeFitter(parameters: MoveType[]): (text: string) => Fit[] {
  const namesInUse = new Set(parameters.flatMap(datatypesIn).map(({ name }) => name));

  const fit = ({ head, parts }: TypeSyntax, type: MoveType): Fit => {
    const name = head.split('::').at(-1) ?? head;
    switch (type.kind) {
      case 'reference':
        return head === (type.mutable ? '&mut' : '&') ? fitAll(parts, [type.target]) : 'no';
      case 'vector':
        return head === 'vector' ? fitAll(parts, [type.element]) : 'no';
      case 'parameter':
        // The bytecode keeps no names of type parameters.
        if (BUILT_IN.has(head) || name !== head || parts.length > 0) return 'no';
        return namesInUse.has(name) ? 'maybe' : 'yes';
      case 'datatype':
        if (name === type.name) return fitAll(parts, type.typeArguments);
        if (BUILT_IN.has(head) || namesInUse.has(name)) return 'no';
        return worst(['maybe', fitAll(parts, type.typeArguments)]);
      default:
        return head === type.kind ? fitAll(parts, []) : 'no';
    }
  };
  const fitAll = (written: TypeSyntax[], types: MoveType[]): Fit =>
    written.length === types.length
      ? worst(written.map((part, at) => (types[at] ? fit(part, types[at]) : 'no')))
      : 'no';

  return (text) => {
    const syntax = /\/[/*]/.test(text) ? null : parseTypeSyntax(text);
    return parameters.map((type) => (syntax ? fit(syntax, type) : 'maybe'));
  };
}

function worst(fits: Fit[]): Fit {
  return fits.includes('no') ? 'no' : fits.includes('maybe') ? 'maybe' : 'yes';
}
