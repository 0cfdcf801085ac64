import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { messageOf } from '../../base/errors';
import { BuildError } from '../build-error';
import type { Generation } from './generations';
import { callCompiler } from './wasm-call';

export interface Compiler {
  /** The modules of the root package. `withUnpublished` lets a dependency be at 0x0. */
  compile(
    files: Record<string, string>,
    dependencies: object[],
    withUnpublished: boolean,
  ): Promise<Uint8Array[]>;
}

export type LoadWasm = (generation: Generation) => Promise<BufferSource>;

const Built = v.object({
  currentBuild: v.optional(v.object({ modules: v.array(v.string()) })),
  error: v.optional(v.string()),
});

export class Crash extends BuildError {}

const loaded = new Map<Generation, WebAssembly.Module>();

export async function loadCompiler(generation: Generation, load: LoadWasm): Promise<Compiler> {
  const { version } = generation;
  const module = loaded.get(generation) ?? (await WebAssembly.compile(await load(generation)));
  loaded.set(generation, module);
  return {
    async compile(files, dependencies, withUnpublishedDependencies) {
      // It gets no reference: it never sees the bytes on chain, and its own verdict is not used.
      const request = JSON.stringify({
        files: JSON.stringify(files),
        dependencies: JSON.stringify(dependencies),
        options: { compileIntent: 'upgrade', silenceWarnings: true, withUnpublishedDependencies },
        reference: { modules: [] },
      });
      const reply = await callCompiler(module, request).catch((error: unknown) => {
        const detail = `Compiler ${version} crashed on this source.`;
        throw new Crash('compile', detail, messageOf(error));
      });
      const { currentBuild, error } = v.parse(Built, JSON.parse(reply));
      if (currentBuild) return currentBuild.modules.map(base64Bytes);
      throw new BuildError('compile', `Compiler ${version} refused the source.`, error);
    },
  };
}
