import { isIdentifier } from '../values/move-type';
import { moduleIdentity } from './self-address';
import { malformed } from './tables';

/** The modules of a Publish, an Upgrade or a build, by name. Bad bytes throw a `Fault`. */
export function nameModules(modules: readonly Uint8Array[]): Map<string, Uint8Array> {
  const named = new Map<string, Uint8Array>();
  for (const bytes of modules) {
    const { name } = moduleIdentity(bytes);
    if (!isIdentifier(name)) malformed('its name is not a Move identifier');
    if (named.has(name)) malformed(`there are two named ${name}`);
    named.set(name, bytes);
  }
  return named;
}
