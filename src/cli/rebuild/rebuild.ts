import { existsSync } from 'node:fs';
import { Fault, InputError } from '../../base/errors';
import { failureOf } from '../../rebuild/build-error';
import { blankReport, markOf, type Progress, type RebuildReport } from '../../rebuild/report';
import { givenSource, knownSource, publishedSource } from '../../rebuild/source/choice';
import { parseGithubUrl } from '../../rebuild/source/github-url';
import { supervise } from '../../rebuild/supervise';
import type { Background } from '../../rebuild/task';
import { isSystemPackage } from '../../sui/ids';
import type { CheckedPackage } from '../../verify/code-proof';
import type { Command } from '../arguments';
import { rebuiltLines } from '../code/new-code-lines';
import { EXIT } from '../exit-status';
import { printJson, printLines } from '../output';
import { showProgress } from '../progress';
import { diskFolder } from './disk-tree';
import { progressLine, rebuildLines } from './rebuild-lines';
import { fromFile, fromNetwork, type Subject } from './subject';
import type { Job } from './thread';

export const rebuild: Command = {
  flags: ['evidence', 'source'],
  async run(invocation) {
    const { evidence, source, json } = invocation.flags;
    const given = source === undefined ? null : await ownSource(source);
    if (!evidence && invocation.input === '') {
      throw new InputError('rebuild needs a package ID, a name or --evidence FILE.');
    }
    const subject = await (evidence ? fromFile(evidence, invocation) : fromNetwork(invocation));
    const { provenance } = subject;
    if (isSystemPackage(provenance.packageId)) {
      throw new InputError('This package is part of Sui itself, and is built with the node.');
    }
    // First, while the services still have their time.
    const [namedBack, background] = await Promise.all([subject.namedBack(), subject.background()]);
    const chosen = given ?? publishedSource(provenance) ?? knownSource(provenance);
    const report = await build(subject, background, chosen);
    const { verdict, reason, name, version, publisher } = provenance;
    const sourceMatch = verdict === 'failed' ? null : markOf(report);
    if (json)
      printJson({
        ...report,
        name,
        version,
        sourceMatch,
        namedBack,
        provenance: { verdict, reason, publisher },
      });
    else {
      const lines = report.differences ? rebuiltLines(await subject.stored(), report) : [];
      printLines([
        ...rebuildLines(report, provenance, namedBack, evidence !== undefined),
        ...lines,
      ]);
    }
    return statusOf(report);
  },
};

async function ownSource(text: string): Promise<Job['source']> {
  if (existsSync(text)) return diskFolder(text);
  if (parseGithubUrl(text)) return givenSource(text);
  if (!/^[a-z+]+:\/\//i.test(text)) return diskFolder(text);
  throw new InputError(
    `${text} is not a repository or folder on github.com. Clone it, and give --source the folder.`,
  );
}

async function build(
  subject: Subject,
  background: Background,
  source: Job['source'] | null,
): Promise<RebuildReport> {
  const { network, packageId, verdict, name, detail } = subject.provenance;
  const blank = blankReport(network, packageId);
  let stored: CheckedPackage;
  try {
    stored = await subject.stored();
    // The registry may name a source that we could not read.
    if (!source && verdict === 'unavailable' && name === null)
      throw new Fault('network', `${detail}`);
  } catch (error) {
    return { ...blank, failure: failureOf(error) };
  }
  if (!source) {
    const advice = 'The publisher names no source for this version. Give one with --source.';
    return {
      ...blank,
      failure: { cause: 'no-source', detail: advice, output: null, retryAt: null },
    };
  }
  const { threadFor } = await import('./thread');
  const onProgress = (progress: Progress): void => showProgress(progressLine(progress));
  const start = threadFor({ ...background, network, stored, source, mvrUrl: subject.mvrUrl });
  return { ...(await supervise(start, { network, packageId, onProgress })), code: stored.code };
}

function statusOf({ outcome, failure }: RebuildReport): number {
  if (outcome === 'reproduced') return EXIT.holds;
  if (outcome === 'differs') return EXIT.fails;
  return failure?.cause === 'no-source' ? EXIT.noProvenance : EXIT.unknown;
}
