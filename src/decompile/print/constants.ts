import { sha256 } from '@noble/hashes/sha2.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { hexText } from '../../base/hex';
import type { Constant, MoveModule } from '../../sui/bytecode/module';
import { bareName, typeText } from '../../sui/values/move-type';
import { giveUp, type Spend } from '../budget';
import type { ErrorCode } from '../error-code';
import { createNamer } from './identifiers';
import { valueText } from './values';

/** In characters. A longer address or vector is declared once, and not spelled at each use. */
const MAX_INLINE = 160;

/** Gives a declaration its name. Equal declarations get the same, and others never do. */
export type ConstantNamer = (wanted: string, declaration: string) => string;

export function createConstantNamer(versions: MoveModule[]): ConstantNamer {
  const members = versions.flatMap(({ handles }) => [...handles.datatypes, ...handles.functions]);
  const unique = createNamer(['Self', ...members.flatMap(({ name, module }) => [name, module])]);
  const names = new Map<string, string>();
  return (wanted, declaration) => {
    const key = `${wanted} ${declaration}`;
    const name = names.get(key) ?? unique(wanted);
    names.set(key, name);
    return name;
  };
}

/** Spells a module's constants, and keeps the declarations that this needs, by name. */
export interface Constants {
  /** Null if its bytes are no value of its type. */
  use(constant: Constant): string | null;
  error(error: NonNullable<ErrorCode['error']>): string;
  declarations: Map<string, string>;
}

/**
 * The names of constants are lost, so each is named for its value: it can be read where it is
 * used, and keeps its name from one version to the next.
 */
export function createConstants(nameOf: ConstantNamer, spend: Spend): Constants {
  const declarations = new Map<string, string>();
  const uses = new Map<Constant, string | null>();

  function declare(wanted: string, constant: Constant, value: string, attribute = ''): string {
    const rest = `: ${typeText(constant.type, bareName)} = ${value};`;
    spend(rest.length);
    const name = nameOf(wanted, attribute + rest);
    declarations.set(name, `${attribute}const ${name}${rest}`);
    return name;
  }

  function spell(constant: Constant): string | null {
    const value = valueText(constant, spend);
    if (value === null) return null;
    if (constant.type.kind !== 'vector' && constant.type.kind !== 'address') {
      return declare(`C_${value.replace(/(?<=\d)u/, '_u').toUpperCase()}`, constant, value);
    }
    if (value.length <= MAX_INLINE) return value;
    const digest = hexText(sha256(hexToBytes(constant.hex)).subarray(0, 4));
    return declare(`DATA_${digest.toUpperCase()}`, constant, value);
  }

  return {
    declarations,
    use(constant) {
      if (!uses.has(constant)) uses.set(constant, spell(constant));
      return uses.get(constant) ?? null;
    },
    error({ name, value, code }) {
      spend(value.hex.length);
      const text = valueText(value, spend) ?? giveUp('a constant is malformed');
      return declare(name, value, text, `#[error${code === null ? '' : `(code = ${code})`}]\n`);
    },
  };
}
