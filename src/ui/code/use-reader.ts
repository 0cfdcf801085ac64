import { useCallback, useMemo, useState } from 'preact/hooks';
import type { ModuleView } from '../../sui/bytecode/module-views';
import { useAsync, type Async } from '../kit/use-async';
import type { Bytecode } from './bytecode';
import type { FunctionName } from './function-link';
import type { PackageCode } from './package-code';
import { useConfirm, type Confirming } from './use-confirm';

/** What the rows of a list of functions share. */
export interface Reader {
  /** The decompiler and the bytecode are loaded by the first call. */
  load(): Promise<PackageCode>;
  /** The function that a link has led to. It is a new object each time. */
  focus: FunctionName | null;
  open(target: FunctionName): void;
  /** What is searched for, in lower case. */
  words: string[];
  /** The text of each function in lower case, by `module::name`, once there is a search. */
  texts: Async<ReadonlyMap<string, string>>;
  confirming: Confirming;
}

interface Options {
  modules: ModuleView[];
  /** Wrap it in `useCallback`. */
  bytecode(): Promise<Bytecode>;
  query: string;
  first: FunctionName | null;
  onOpen(target: FunctionName): void;
}

export function useReader({ modules, bytecode, query, first, onOpen }: Options): Reader {
  const [focus, setFocus] = useState(first);
  const load = useMemo(
    () =>
      keptIfLoaded(async () => {
        const [{ openPackageCode }, loaded] = await Promise.all([
          import('./package-code'),
          bytecode(),
        ]);
        return openPackageCode(loaded, modules);
      }),
    [bytecode, modules],
  );
  const printed = useCallback(async () => (await load()).all(), [load]);
  const isSearching = query !== '';
  if (isSearching && focus) setFocus(null);
  const texts = useAsync(
    useCallback(async () => {
      const found = (isSearching ? await printed() : []).flatMap(({ code }) =>
        code.functions.map((it) => [`${code.name}::${it.name}`, it.source.toLowerCase()] as const),
      );
      return new Map(found);
    }, [isSearching, printed]),
  );
  return {
    load,
    focus,
    open(target) {
      setFocus({ ...target });
      onOpen(target);
    },
    words: query.toLowerCase().split(/\s+/).filter(Boolean),
    texts,
    confirming: useConfirm(printed),
  };
}

/** Loads once, but again after a failure. */
function keptIfLoaded<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let kept: Promise<Value> | null = null;
  return () =>
    (kept ??= load().catch((error: unknown) => {
      kept = null;
      throw error;
    }));
}
