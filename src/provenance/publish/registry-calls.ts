import { bcs, type BcsType } from '@mysten/sui/bcs';
import { base64 } from '@scure/base';
import type { GitInfo, MetadataEdit } from './listing-edit';

type Kind = typeof bcs.TransactionKind.$inferInput;
type Input = typeof bcs.CallArg.$inferInput;
type Command = typeof bcs.Command.$inferInput;
type Argument = typeof bcs.Argument.$inferInput;

export interface ObjectReference {
  objectId: string;
  version: number;
  digest: string;
}

export interface ListingChange extends MetadataEdit {
  /** Null where the version already has this git info. */
  git: (GitInfo & { version: number; replaces: boolean }) | null;
}

/** The calls into the registry's `package_info` package that make the change. */
export function registryCalls(
  registryPackage: string,
  packageInfo: ObjectReference,
  { unset, set, git }: ListingChange,
): Kind {
  const inputs: Input[] = [{ Object: { ImmOrOwnedObject: packageInfo } }];
  const commands: Command[] = [];
  const info = { Input: 0 };

  function pure<Value>(type: BcsType<unknown, Value>, value: Value): Argument {
    const bytes = base64.encode(type.serialize(value).toBytes());
    return { Input: inputs.push({ Pure: { bytes } }) - 1 };
  }
  const text = (value: string): Argument => pure(bcs.string(), value);
  function call(module: string, name: string, ...args: Argument[]): Argument {
    const target = { package: registryPackage, module, function: name };
    return {
      Result: commands.push({ MoveCall: { ...target, typeArguments: [], arguments: args } }) - 1,
    };
  }

  for (const key of unset) call('package_info', 'unset_metadata', info, text(key));
  for (const [key, value] of set)
    call('package_info', 'set_metadata', info, text(key), text(value));
  if (git) {
    const version = pure(bcs.u64(), git.version);
    if (git.replaces) call('package_info', 'unset_git_versioning', info, version);
    const value = call('git', 'new', text(git.repository), text(git.path), text(git.tag));
    call('package_info', 'set_git_versioning', info, version, value);
  }
  return { ProgrammableTransaction: { inputs, commands } };
}
