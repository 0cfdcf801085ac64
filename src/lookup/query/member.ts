import { InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { several } from './several-subjects';

/** What followed a package in a person's text: a module, or one of its functions or datatypes. */
export interface Member {
  module: string;
  name: string | null;
  /** With its brackets, or empty. */
  typeArguments: string;
}

/** A name ends where an ID starts, since a paste can lose the line break between them. */
const NAME = /(\w+?)(?=\b|0x[0-9a-f]{32})/.source;
const PARTS = new RegExp(String.raw`^::\s*${NAME}(?:\s*::\s*${NAME}\s*(<.*>)?)?`, 'is');
const PACKAGE = /(?:\b0x[0-9a-f]+\b|(?:0x)?[0-9a-f]{32}|@[a-z0-9-]{1,63}\/|\.sui\/)\S{0,200}/i;

/** Reads `::module::name<…>`. Throws an `InputError` if a package in it would go unmentioned. */
export function readMember(text: string): Member | null {
  const [read = '', module, name = null, written = ''] = PARTS.exec(text) ?? [];
  const rest = text.slice(read.length);
  const whole = written === '' ? !rest.startsWith('<') : parseTypeTag(`0x0::m::T${written}`);
  if (!whole && PACKAGE.test(written + rest)) {
    const shown = inertText(text.length > 100 ? `${text.slice(0, 100)}…` : text);
    throw new InputError(
      `"${shown}" is not a whole Move type or function, so the packages in its brackets cannot be checked.`,
    );
  }
  const stray = PACKAGE.exec(rest)?.[0];
  if (stray) throw several(`…${read}`, stray);
  // Type parameters, as in a signature's `<T>`, name no package.
  return module ? { module, name, typeArguments: whole ? written : '' } : null;
}

/** By convention a datatype has a capital, and a function has none. */
export function kindOfMember({ name }: Member): 'module' | 'type' | 'function' {
  if (name === null) return 'module';
  return /^[A-Z]/.test(name) ? 'type' : 'function';
}

export function memberText({ module, name }: Member): string {
  return name === null ? module : `${module}::${name}`;
}
