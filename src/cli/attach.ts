import { InputError } from '../base/errors';
import { findRelease } from '../lookup/attach/find-release';
import { planListing, type Attachment } from '../lookup/attach/plan-listing';
import { unsignedTransaction } from '../lookup/attach/unsigned-transaction';
import { bundlesIn } from '../provenance/publish/bundle-file';
import type { ListingChange } from '../provenance/publish/registry-calls';
import { isDigest } from '../sui/digests';
import { parseName } from '../sui/names';
import type { Report } from '../verify/report';
import type { Command, Invocation } from './arguments';
import { connect } from './connect';
import { EXIT, exitStatus } from './exit-status';
import { readTextFile } from './files';
import { printJson, printLines, printNotes, table } from './output';
import { titleOf, verdictText } from './report-lines';

const NAME_IT =
  "Commit Published.toml to the default branch, or sign a commit that has mvr.config.json in the package's folder.";

/** Standard output gets the transaction alone, so that a script can pass it on. */
export const attach: Command = {
  flags: ['bundle', 'transaction', 'folder', 'kind-only'],
  async run(invocation) {
    const { json, 'kind-only': kindOnly = false } = invocation.flags;
    const attachment = await readAttachment(invocation);
    const lookup = await connect(invocation, null);
    const release = await findRelease(lookup, attachment.name, attachment.transaction);
    const { report, change } = await planListing(lookup, release, attachment);
    const { listing } = release;
    const isDue = change && (change.git || change.set.length + change.unset.length > 0);
    const unsigned = isDue
      ? await unsignedTransaction(lookup.graphql, listing, change, kindOnly)
      : null;

    if (json) {
      printJson({
        attachVersion: 1,
        transaction: unsigned?.data ?? null,
        transactionKind: unsigned?.kind ?? null,
        sender: listing.owner,
        gasBudget: unsigned?.gasBudget ?? null,
        packageInfo: listing.id,
        changes: change && { ...change, set: change.set.map(([key]) => key) },
        report,
      });
    } else if (unsigned) printLines([unsigned.data ?? unsigned.kind]);

    if (!change) {
      printNotes(refusalLines(report));
      return report.verdict === 'verified' ? EXIT.fails : exitStatus([report.verdict]);
    }
    printNotes(
      unsigned
        ? changeLines(report, change, listing.owner)
        : [`${titleOf(report)} already has this provenance. There is nothing to sign.`],
    );
    return EXIT.holds;
  },
};

async function readAttachment({ input, flags }: Invocation): Promise<Attachment> {
  const parsed = parseName(input.toLowerCase());
  const transaction = flags.transaction?.trim();
  if (input === '' || flags.bundle === undefined || transaction === undefined)
    throw new InputError('attach needs a name, --bundle FILE and --transaction DIGEST.');
  if (!parsed || parsed.version !== null)
    throw new InputError(`attach needs a name with no version, such as @org/app, not "${input}".`);
  if (!isDigest(transaction))
    throw new InputError(`--transaction needs a transaction's digest, not "${transaction}".`);
  const segments = flags.folder?.trim().split(/[/\\]/);
  if (segments?.includes('..'))
    throw new InputError('--folder needs a path from the top of the repository, with no "..".');
  return {
    name: parsed.name,
    transaction,
    bundles: bundlesIn(await readTextFile(flags.bundle, 'The bundle file')),
    folder: segments?.filter((it) => it !== '' && it !== '.').join('/'),
  };
}

function refusalLines(report: Report): string[] {
  return [
    `No transaction was made, because ${titleOf(report)} would be: ${verdictText(report)}.`,
    ...(report.verdict === 'verified'
      ? [`${report.publisher?.detail}`, NAME_IT]
      : [`${report.detail}`]),
  ];
}

function changeLines(report: Report, { unset, set, git }: ListingChange, owner: string): string[] {
  return [
    `Once this is executed, ${titleOf(report)} is verified, with its publisher confirmed.`,
    ...table([
      ['Removes', unset.join(', ')],
      ['Sets', set.map(([key]) => key).join(', ')],
      ['Git info', git && `${git.repository}  ${git.path || '.'}  ${git.tag}`],
      ['To be signed by', owner],
    ]).map((line) => `  ${line}`),
  ];
}
