import type { Shape } from '../syntax';
import { identifier } from './identifiers';
import { list } from './layout';
import type { Printer } from './printer';

export function shapeName({ datatype: name, variant, types }: Shape, printer: Printer): string {
  const { module, imports, spend } = printer;
  const owner = imports.naming({ package: module.address, module: module.name, name });
  spend(variant?.length ?? 0);
  return owner + imports.typeArguments(types) + (variant ? `::${identifier(variant)}` : '');
}

export function shapeText(shape: Shape, values: string[], printer: Printer): string {
  const fields = shape.fields.map((field, at) => {
    printer.spend(field.length);
    const value = values[at] ?? '_';
    return value === field || value === `mut ${field}` ? value : `${identifier(field)}: ${value}`;
  });
  const name = shapeName(shape, printer);
  return shape.variant && fields.length === 0 ? name : list(`${name} {`, fields, '}');
}
