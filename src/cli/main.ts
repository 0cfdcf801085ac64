import { run } from './run';

// A reader such as `head` may close the pipe early, which must not change the exit status.
process.stdout.on('error', () => {});

const status = await run(process.argv.slice(2));

// A scan of the registry can still be running, and nobody needs it now.
process.stderr.write('', () => process.stdout.write('', () => process.exit(status)));
