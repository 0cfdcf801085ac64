import { bcs } from '@mysten/sui/bcs';
import { deriveDynamicFieldID } from '@mysten/sui/utils';
import type { Chain } from '../chain/chain';
import type { Draft } from '../chain/draft';
import { fromVecMap, vecMap } from '../chain/values';

type Programmable = typeof bcs.ProgrammableTransaction.$inferType;

/** What the Move code would abort with. */
export class Abort extends Error {}

/**
 * Runs the calls of MystenLabs/mvr's `package_info` package that edit a listing, by the rules of its
 * source. Gives what they write, or null for a transaction that calls anything else.
 */
export function interpret(chain: Chain, infoPackage: string, { inputs, commands }: Programmable) {
  const isOurs = commands.every(({ MoveCall }) => MoveCall?.package === infoPackage);
  if (commands.length === 0 || !isOurs) return null;
  const edits = new Map<string, ReturnType<typeof openListing>>();
  const results: unknown[] = [];

  function listing({ Input }) {
    const { objectId } = inputs[Input].Object.ImmOrOwnedObject;
    if (chain.live(objectId).move!.type !== `${infoPackage}::package_info::PackageInfo`)
      throw new Error('CommandArgumentError: TypeMismatch');
    if (!edits.has(objectId)) edits.set(objectId, openListing(chain, infoPackage, objectId));
    return edits.get(objectId)!;
  }
  const pure =
    (type) =>
    ({ Input }) => {
      const { bytes } = inputs[Input].Pure;
      const value = type.fromBase64(bytes);
      if (type.serialize(value).toBase64() !== bytes)
        throw new Error('CommandArgumentError: InvalidBCSBytes');
      return value;
    };
  const [text, u64] = [pure(bcs.string()), pure(bcs.u64())];
  const result = ({ Result }) => results[Result];

  const FUNCTIONS = {
    'git::new': [[text, text, text], (repository, path, tag) => ({ repository, path, tag })],
    'package_info::set_metadata': [[listing, text, text], (it, key, value) => it.set(key, value)],
    'package_info::unset_metadata': [[listing, text], (it, key) => it.unset(key)],
    'package_info::set_git_versioning': [
      [listing, u64, result],
      (it, at, git) => it.setGit(at, git),
    ],
    'package_info::unset_git_versioning': [[listing, u64], (it, at) => it.unsetGit(at)],
  };
  for (const { MoveCall: call } of commands) {
    const found = FUNCTIONS[`${call.module}::${call.function}`];
    if (!found) return null;
    const [parameters, run] = found;
    if (parameters.length !== call.arguments.length) throw new Error('ArityMismatch');
    results.push(run(...parameters.map((read, at) => read(call.arguments[at]))));
  }
  return (draft: Draft) => edits.forEach((edit) => edit.write(draft));
}

function openListing(chain: Chain, infoPackage: string, infoId: string) {
  const stored = chain.live(infoId).move!.json();
  const metadata = new Map(Object.entries(fromVecMap(stored.metadata)));
  const table = { id: stored.git_versioning.id, size: Number(stored.git_versioning.size) };
  const git = new Map<string, object | null>();
  const fieldId = (version: string) =>
    deriveDynamicFieldID(table.id, 'u64', bcs.u64().serialize(version).toBytes());
  const onChain = (version: string) => chain.view().object(fieldId(version))?.move!.json().value;
  const gitAt = (version: string) => (git.has(version) ? git.get(version) : onChain(version));

  return {
    set(key: string, value: string) {
      if (metadata.has(key)) throw new Abort('vec_map::insert: EKeyAlreadyExists');
      metadata.set(key, value);
    },
    unset(key: string) {
      if (!metadata.delete(key)) throw new Abort('vec_map::get_idx: EKeyDoesNotExist');
    },
    setGit(version: string, value: object) {
      if (gitAt(version))
        throw new Abort('package_info::set_git_versioning: EVersionAlreadyExists');
      git.set(version, value);
      table.size++;
    },
    unsetGit(version: string) {
      if (!gitAt(version)) throw new Abort('package_info::unset_git_versioning: EVersionNotFound');
      git.set(version, null);
      table.size--;
    },
    write(draft: Draft) {
      for (const [version, value] of git) {
        const field = { type: `${infoPackage}::git::GitInfo`, value };
        if (value) draft.setField(table.id, { type: 'u64', value: version }, field);
        else if (onChain(version)) draft.remove(fieldId(version), 'deleted');
      }
      const entries = vecMap(Object.fromEntries(metadata));
      draft.update(infoId, { value: { metadata: entries, git_versioning: table } });
    },
  };
}
