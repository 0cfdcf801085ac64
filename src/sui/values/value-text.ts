import { inertText } from '../../base/inert-text';
import type { Value } from './value';

/**
 * A value on one line, inert, in Move's own literals where it has them. Strings are quoted and
 * escaped, so that none can pass for the end of its argument and the start of another.
 */
export function valueText(value: Value): string {
  switch (value.kind) {
    case 'bool':
    case 'integer':
      return String(value.value);
    case 'address':
    case 'id':
      return value.value;
    case 'string':
      return inertText(JSON.stringify(value.value));
    case 'byte-vector':
      return `x"${value.hex}"`;
    case 'vector':
      return `[${value.items.map(valueText).join(', ')}]`;
    case 'option':
      return value.value === null ? 'none' : `some(${valueText(value.value)})`;
    case 'undecoded':
      return `bytes(${value.hex})`;
  }
}
