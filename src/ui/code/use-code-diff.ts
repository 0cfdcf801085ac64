import { useCallback } from 'preact/hooks';
import { Fault } from '../../base/errors';
import { diffCode, type CodeDiff } from '../../decompile/diff-code';
import type { ModuleChange } from '../../lookup/facts/views';
import { useAsync, type Async } from '../kit/use-async';
import type { Bytecode } from './bytecode';
import type { FunctionName } from './function-link';
import type { DiffKind } from './line-diff';
import { orFault } from './package-code';
import { useConfirm, type Confirming } from './use-confirm';

/** The two sides of a comparison. Wrap it in `useCallback`. */
export type LoadSides = () => Promise<[before: Bytecode, after: Bytecode]>;

export interface Compared {
  sides: [Bytecode, Bytecode];
  /** Decompiled when it is first asked for. */
  module(name: string): CodeDiff | Fault;
}

export interface Comparison {
  kind: DiffKind;
  result: Async<Compared>;
  confirming: Confirming;
  /** Those that differ. */
  functions: FunctionName[];
}

export function useCodeDiff(load: LoadSides, changes: ModuleChange[], kind: DiffKind): Comparison {
  const result = useAsync(useCallback(async () => compare(await load()), [load]));
  const compared = result.state === 'ready' ? result.value : null;
  const functions = changes.flatMap(({ name: module, functions }) =>
    functions.map(({ name }) => ({ module, name })),
  );
  const printed = useCallback(
    async () =>
      changes.flatMap(({ name, functions }) => {
        const diff = functions.length > 0 && compared?.module(name);
        return !diff || diff instanceof Fault ? [] : [diff.before ?? [], diff.after ?? []].flat();
      }),
    [compared, changes],
  );
  return { kind, result, functions, confirming: useConfirm(printed) };
}

function compare(sides: [Bytecode, Bytecode]): Compared {
  const known = new Map<string, CodeDiff | Fault>();
  return {
    sides,
    module(name) {
      const [before, after] = sides.map(({ modules }) => modules.get(name));
      const diff = known.get(name) ?? orFault(() => diffCode(before, after));
      known.set(name, diff);
      return diff;
    },
  };
}
