import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../base/errors';
import type { Command } from './arguments';
import { EXIT } from './exit-status';
import { printJson, printLines } from './output';

export const path: Command = {
  flags: ['firefox'],
  async run({ input, flags }) {
    if (input !== '') throw new InputError('path takes no argument. For Firefox, write --firefox.');
    const browser = flags.firefox ? 'firefox' : 'chrome';
    // This code runs from a file in dist/cli/.
    const folder = fileURLToPath(new URL(`../../.output/${browser}-mv3`, import.meta.url));
    if (!existsSync(join(folder, 'manifest.json'))) {
      throw new InputError(`The extension is not built in ${folder}. Run: npm run build`);
    }
    if (flags.json) printJson({ browser, path: folder });
    else printLines([folder]);
    return EXIT.holds;
  },
};
