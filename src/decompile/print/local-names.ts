import type { MoveType } from '../../sui/values/move-type';
import type { Expression, Statement, Variable } from '../syntax';
import { createNamer, isReserved } from './identifiers';

const MAX_LENGTH = 32;
// prettier-ignore
const BY_KIND: Partial<Record<MoveType['kind'], string>> = {
  bool: 'flag', address: 'addr', vector: 'items', parameter: 'item',
};

/**
 * The names of locals are lost. Each is named for its type or for where its value comes from, and
 * not by number, so that a new local in an upgrade leaves the other lines as they were.
 */
export function nameVariables(
  parameters: Variable[],
  known: readonly (string | null)[],
  body: Statement[],
): (variable: Variable) => string {
  const unique = createNamer();
  const names = new Map<Variable, string>();
  const name = (variable: Variable, ...hints: (string | null | undefined)[]): string => {
    const given = names.get(variable) ?? unique(hints.find(isUsable) ?? 'v');
    names.set(variable, given);
    return given;
  };

  parameters.forEach((it, at) => isUsable(known[at]) && name(it, known[at]));
  parameters.forEach((it, at) => name(it, typeHint(it.type), `arg${at}`));
  const visit = (each: Statement): void => {
    each.targets.forEach((target, at) => {
      if (!target || each.kind === 'declare' || names.has(target)) return;
      const field = 'shape' in each ? each.shape?.fields[at] : null;
      const origin = each.kind === 'assign' && each.targets.length === 1 ? each.operands[0] : null;
      const { type } = target;
      name(target, field, fieldHint(origin), typeHint(type), callHint(origin), kindHint(type));
    });
    for (const inner of each.bodies) inner.forEach(visit);
  };
  body.forEach(visit);
  return (variable) => names.get(variable) ?? name(variable);
}

function isUsable(hint: string | null | undefined): hint is string {
  return !!hint && hint.length <= MAX_LENGTH && /^[a-z_]\w*$/.test(hint) && !isReserved(hint);
}

function fieldHint(value?: Expression | null): string | null {
  if (value?.kind === 'dereference') return fieldHint(value.operands[0]);
  return value?.kind === 'field' ? value.name : null;
}

function callHint(value?: Expression | null): string | null {
  if (value?.kind === 'cast' || value?.kind === 'dereference') return callHint(value.operands[0]);
  if (value?.kind !== 'call') return null;
  const { name } = value.callee;
  return /^(borrow|new|empty|pop_back|remove)/.test(name) ? null : name.replace(/^get_/, '');
}

function typeHint(type: MoveType | null): string | null {
  if (type?.kind === 'reference') return typeHint(type.target);
  if (type?.kind !== 'datatype') return null;
  if (type.name === 'TxContext') return 'ctx';
  return type.name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
}

function kindHint(type: MoveType | null): string | null {
  if (type?.kind === 'reference') return kindHint(type.target);
  return type && (BY_KIND[type.kind] ?? (type.kind === 'datatype' ? null : 'n'));
}
