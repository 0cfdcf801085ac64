import { InputError } from '../../base/errors';
import type { PrintedModule } from '../../decompile/diff-code';
import { superviseConfirm, type IsConfirmed } from '../../rebuild/supervise-confirm';
import type { Command } from '../arguments';
import { EXIT } from '../exit-status';
import { printError, printJson, printLines } from '../output';
import { showProgress } from '../progress';
import { changedModules } from './changes';
import { codeJson, codeLines } from './code-output';
import { printedModules, type ShownModule } from './modules';
import { otherVersion, readSubject } from './subject';

export const code: Command = {
  flags: ['evidence', 'module', 'against', 'confirm'],
  async run(invocation) {
    const { module: only, against, confirm, json } = invocation.flags;
    const subject = await readSubject(invocation);
    const { stored } = subject;
    const other = against === undefined ? null : await otherVersion(subject, against);

    const names = [...new Set([...stored.modules.keys(), ...(other?.modules.keys() ?? [])])].sort();
    if (only !== undefined && !names.includes(only)) {
      throw new InputError(`There is no module "${only}". The modules are ${names.join(', ')}.`);
    }
    const chosen = only === undefined ? names : [only];
    const modules = other
      ? changedModules(other, stored, chosen)
      : printedModules(stored, chosen, await subject.parameterFile());
    const isConfirmed = confirm ? await confirmAll(modules) : null;

    const output = { stored, other, modules, isConfirmed };
    if (json) printJson(codeJson(output));
    else printLines(codeLines(output));
    for (const { id, code } of other ? [other, stored] : [stored]) {
      if (code.status !== 'proved') printError(`The code of ${id} is not proved. ${code.detail}`);
    }
    return modules.some(({ problem }) => problem !== null) ? EXIT.unknown : EXIT.holds;
  },
};

async function confirmAll(modules: ShownModule[]): Promise<IsConfirmed> {
  const printed: PrintedModule[] = modules.flatMap((it) => (it.functions.length ? it.printed : []));
  const { inThread } = await import('./thread');
  const onProgress = (done: number): void =>
    showProgress(`Compiled ${done} of ${printed.length} modules`);
  return superviseConfirm(inThread, printed, { onProgress });
}
