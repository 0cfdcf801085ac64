import { version } from '../../package.json';
import { InputError } from '../base/errors';
import { diagnose, DIAGNOSIS_MS } from '../lookup/doctor/diagnose';
import { diagnosisLines } from '../lookup/doctor/finding';
import { createHttp } from '../services/http';
import type { Command } from './arguments';
import { networkOf, trustOf, trustSource, withProgress } from './connect';
import { servicesDeadline } from './deadline';
import { EXIT } from './exit-status';
import { githubToken } from './github-token';
import { printJson, printLines } from './output';

export const doctor: Command = {
  flags: ['block-lists'],
  async run({ input, flags }) {
    if (input !== '') throw new InputError('doctor takes no package. It chooses its own samples.');
    const http = withProgress(createHttp({ retries: 1, signal: servicesDeadline(DIAGNOSIS_MS) }));
    const trust = trustSource(await trustOf(flags), http);
    const diagnosis = await diagnose({
      network: networkOf(flags, null),
      http,
      trust,
      updateRoot: trust.refresh,
      token: githubToken(),
      blockLists: flags['block-lists'] === true,
    });
    const program = `sui-provenance ${version}, Node ${process.versions.node} on ${process.platform}`;
    if (flags.json) printJson({ ...diagnosis, program });
    else printLines(diagnosisLines(diagnosis, program));
    return diagnosis.findings.some(({ outcome }) => outcome === 'fails') ? EXIT.fails : EXIT.holds;
  },
};
