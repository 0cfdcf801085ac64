import { version } from '../../package.json';
import { Fault, InputError, messageOf } from '../base/errors';
import { COMMON_FLAGS, readArguments } from './arguments';
import { COMMANDS, USAGE } from './commands';
import { servicesDeadline } from './deadline';
import { EXIT } from './exit-status';
import { printError, printJson, printLines } from './output';

/** Runs a command line and gives its exit status. No error of ours may pass for "failed". */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    printError(messageOf(error));
    if (error instanceof InputError) return EXIT.usage;
    if (error instanceof Fault && args.includes('--json')) {
      printJson({
        reportVersion: 1,
        verdict: 'unavailable',
        reason: error.reason,
        detail: error.message,
      });
    }
    return EXIT.unknown;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const { words, flags } = readArguments(args);
  const [name, ...rest] = words;
  if (flags.version || flags.help || name === 'help') {
    printLines(flags.version ? [version] : USAGE.split('\n'));
    return EXIT.holds;
  }
  if (name === undefined) {
    process.stderr.write(`${USAGE}\n`);
    return EXIT.usage;
  }
  const command = await COMMANDS.get(name)?.();
  if (!command) {
    throw new InputError(
      `There is no command "${name}". The commands are ${[...COMMANDS.keys()].join(', ')}.`,
    );
  }
  const allowed = new Set<string>([...COMMON_FLAGS, ...command.flags]);
  const stray = Object.keys(flags).find((flag) => !allowed.has(flag));
  if (stray) throw new InputError(`${name} does not take --${stray}.`);
  return command.run({ input: rest.join(' ').trim(), flags, signal: servicesDeadline() });
}
