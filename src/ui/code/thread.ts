import type { PrintedModule } from '../../decompile/diff-code';
import { wasmPath } from '../../rebuild/build/generations';
import { confirmCode } from '../../rebuild/confirm-code';
import { readOwnFile } from '../../services/own-file';

/** The Web Worker that confirms decompiled modules. */
export function serveConfirm(): void {
  addEventListener('message', ({ data }: MessageEvent<PrintedModule[]>) => {
    void confirmCode(
      data,
      (generation) => readOwnFile(wasmPath(generation)),
      (message) => postMessage(message),
    );
  });
}
