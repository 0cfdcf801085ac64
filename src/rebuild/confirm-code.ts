import { Fault, messageOf } from '../base/errors';
import { confirmModule, type Compile } from '../decompile/confirm/confirm-module';
import type { PrintedModule } from '../decompile/diff-code';
import { BuildError } from './build-error';
import { loadCompiler, type LoadWasm } from './build/compiler';
import { GENERATIONS } from './build/generations';
import type { ConfirmMessage } from './supervise-confirm';

const MANIFEST =
  '[package]\nname = "root"\nedition = "2024"\n[addresses]\nstd = "0x1"\nsui = "0x2"\n';

/** The newest compiler, on one module and its stubs. */
export async function loadModuleCompiler(loadWasm: LoadWasm): Promise<Compile> {
  const [newest] = GENERATIONS;
  if (!newest) throw new Error('There is no Move compiler.');
  const compiler = await loadCompiler(newest, loadWasm);
  return async (source, stubs) => {
    const files = stubs.map((stub, at) => [`dependencies/stubs/sources/stub${at}.move`, stub]);
    const addressMapping = { std: '0x1', sui: '0x2' };
    const group = {
      name: 'stubs',
      edition: '2024',
      addressMapping,
      files: Object.fromEntries(files),
    };
    try {
      const root = { 'Move.toml': MANIFEST, 'sources/module.move': source };
      const [module = null] = await compiler.compile(root, [group], false);
      return module;
    } catch (error) {
      if (error instanceof BuildError) return null;
      throw error;
    }
  };
}

/** The work of a confirming thread. It tells of each module in turn, or of what stopped it. */
export async function confirmCode(
  modules: PrintedModule[],
  loadWasm: LoadWasm,
  tell: (message: ConfirmMessage) => void,
): Promise<void> {
  try {
    const compile = await loadModuleCompiler(loadWasm);
    for (const { bytes, code } of modules) {
      const confirmed = await confirmModule(bytes, code, compile).catch((error: unknown) => {
        if (error instanceof Fault) return [];
        throw error;
      });
      tell({ confirmed });
    }
  } catch (error) {
    tell({ error: messageOf(error) });
  }
}
