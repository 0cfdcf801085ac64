import { LIMITS } from '../base/limits';
import type { PrintedModule } from '../decompile/diff-code';

/** `confirmed`: the functions of the next module whose text compiled back to the same code. */
export type ConfirmMessage = { confirmed: string[] } | { error: string };

/** Starts a thread on the modules, and gives the function that ends it. */
export type StartConfirming = (
  modules: PrintedModule[],
  hear: (message: ConfirmMessage) => void,
) => () => void;

/** Whether a function is confirmed, in every one of the modules of that name that has it. */
export type IsConfirmed = (module: string, name: string) => boolean;

interface Options {
  onProgress?(done: number): void;
  signal?: AbortSignal;
  limitMs?: number;
}

/** The compiler cannot be interrupted, so a cancel or the time limit ends its whole thread. */
export function superviseConfirm(
  start: StartConfirming,
  modules: PrintedModule[],
  { onProgress, signal, limitMs = LIMITS.rebuildMs }: Options = {},
): Promise<IsConfirmed> {
  const answers = new Map<string, boolean>();
  const isConfirmed: IsConfirmed = (module, name) => answers.get(`${module}::${name}`) ?? false;
  if (modules.length === 0) return Promise.resolve(isConfirmed);

  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let done = 0;
    const stop = start(modules, (message) => {
      if ('error' in message) return end(() => reject(new Error(message.error)));
      const confirmed = new Set(message.confirmed);
      const { name: module, functions = [] } = modules[done++]?.code ?? {};
      for (const { name } of functions) {
        const key = `${module}::${name}`;
        answers.set(key, (answers.get(key) ?? true) && confirmed.has(name));
      }
      if (done < modules.length) onProgress?.(done);
      else end(() => resolve(isConfirmed));
    });
    const overtime = new Error(`Compiling took over the limit of ${limitMs / 60_000} minutes.`);
    const timer = setTimeout(() => end(() => reject(overtime)), limitMs);
    const cancel = (): void => end(() => reject(signal?.reason));
    signal?.addEventListener('abort', cancel);

    function end(settle: () => void): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      stop();
      settle();
    }
  });
}
