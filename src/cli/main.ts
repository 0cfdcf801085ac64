import { messageOf } from '../base/errors';
import { EXIT } from './exit-status';
import { printError } from './output';
import { clearProgress } from './progress';
import { refuseSecret } from './refuse-secret';
import { run } from './run';

// A reader such as `head` may close the pipe early, which must not change the exit status.
process.stdout.on('error', () => {});

const args = process.argv.slice(2);

// Before the arguments are parsed, since a message about a wrong one repeats it.
const status = await refuseSecret(args.join(' '), 'arguments').then(
  () => run(args),
  (error: unknown) => {
    printError(messageOf(error));
    return EXIT.usage;
  },
);

// A scan of the registry can still be running, and nobody needs it now.
process.once('exit', clearProgress);
process.stderr.write('', () => process.stdout.write('', () => process.exit(status)));
