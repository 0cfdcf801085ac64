import { inertText } from '../../inert-text';
import type { Value } from './value';

/**
 * A value on one line, inert, in Move's own literals where it has them. Strings are quoted and
 * escaped, so that none can pass for the end of its argument and the start of another.
 */
export function valueText(value: Value, writeId: (id: string) => string = (id) => id): string {
  switch (value.kind) {
    case 'bool':
    case 'integer':
      return String(value.value);
    case 'address':
    case 'id':
      return writeId(value.value);
    case 'string':
      return inertText(JSON.stringify(value.value));
    case 'byte-vector':
      return `x"${value.hex}"`;
    case 'vector':
      return `[${value.items.map((item) => valueText(item, writeId)).join(', ')}]`;
    case 'option':
      return value.value === null ? 'none' : `some(${valueText(value.value, writeId)})`;
    case 'undecoded':
      return `bytes(${value.hex})`;
  }
}
