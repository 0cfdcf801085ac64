import { isCommitHash } from '../../provenance/repository';
import { FRAMEWORK_FOLDER, isSuiRepository } from '../source/framework';
import { parseGithubUrl } from '../source/github-url';
import { joinPath } from '../source/paths';
import type { Pin, Pins } from './lock';
import type { GitSource, Requirement, Source } from './manifest';
import { isSameName, type Described } from './package';

/** The folders of the packages that are part of Sui, by the names that manifests give them. */
export const SYSTEM_FOLDERS = new Map([
  ['std', 'move-stdlib'],
  ['sui', 'sui-framework'],
  ['sui_system', 'sui-system'],
  ['bridge', 'bridge'],
  ['deepbook', 'deepbook'],
]);

/** The folder in MystenLabs/sui, if this is one of the packages that are part of Sui. */
export function systemFolder(source: Source): string | null {
  if ('system' in source) {
    const folder = SYSTEM_FOLDERS.get(source.system);
    return folder ? `${FRAMEWORK_FOLDER}/${folder}` : null;
  }
  if (!('git' in source) || !isSuiRepository(parseGithubUrl(source.git)?.repository ?? '')) {
    return null;
  }
  const folder = joinPath('', source.subdir);
  return folder?.startsWith(`${FRAMEWORK_FOLDER}/`) ? folder : null;
}

/** A lock file that was not written again after the manifest changed pins something else. */
export function fitsPin(written: Source, pinned: Pin['source']): boolean {
  if (!pinned || 'local' in written) return false;
  if (!('git' in written)) return true;
  const place = ({ git, subdir }: GitSource): string =>
    `${parseGithubUrl(git)?.repository.toLowerCase() ?? git} ${joinPath('', subdir)}`;
  if (!('git' in pinned) || place(pinned) !== place(written)) return false;
  return !isCommitHash(written.rev) || written.rev === pinned.rev;
}

/** A version 4 lock spells the names of an older manifest as identifiers. */
export function pinnedFor(pins: Pins | undefined, parent: Pin | null, name: string): Pin | null {
  const id = parent?.dependencies.get(name) ?? parent?.dependencies.get(name.replace(/\W/g, '_'));
  return pins?.byId.get(id ?? '') ?? null;
}

/**
 * Up to version 3, a lock lists what a registry name led to under that package's own name, and
 * does not say which name it was. Where the names are not alike, those that are left on both
 * sides are paired. Any order will do: such a manifest has all their addresses in scope.
 */
export function listedFor(pins: Pins, parent: Pin | null, all: Requirement[]): Map<string, Pin> {
  const left = [...(parent?.dependencies ?? [])].flatMap(([name, id]) => {
    const pin = pins.byId.get(id);
    return pin?.source && !systemFolder(pin.source) ? [{ name, pin }] : [];
  });
  const found = new Map<string, Pin>();
  const unlike: string[] = [];
  for (const { name, source } of all) {
    const at = left.findIndex((it) => isSameName(it.name, name));
    const [match] = at < 0 ? [] : left.splice(at, 1);
    const pin = match?.pin ?? pins.byId.get(name);
    if (!('registry' in source)) continue;
    if (pin) found.set(name, pin);
    else unlike.push(name);
  }
  if (unlike.length !== left.length) return found;
  return new Map([...found, ...left.map(({ pin }, at) => [unlike[at] ?? '', pin] as const)]);
}

/** The revision of MystenLabs/sui that the root package's files name, if any. */
export function writtenFramework(
  { lock }: Described,
  environment: string,
  all: Requirement[],
): string | null {
  const isSystem = (it: Source | null | undefined): it is GitSource =>
    !!it && 'git' in it && systemFolder(it) !== null;
  const pins = lock.pinned.get(environment);
  const pinned = [...(pins?.root?.dependencies.values() ?? [])].map((id) => pins?.byId.get(id));
  const written = all.map(({ source }) => source).find(isSystem);
  const candidates = [...pinned, lock.listed.byId.get('Sui')].map((pin) => pin?.source);
  const locked = candidates.filter(isSystem).find((it) => {
    if (!written) return true;
    return pins ? fitsPin(written, it) : false;
  });
  return (locked ?? written)?.rev ?? null;
}
