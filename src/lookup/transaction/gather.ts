import type { TransactionEvidence } from '../../explain/evidence';
import type { Explanation } from '../../explain/explanation';
import type { Inquiry, Part } from '../../explain/inquiry';
import { findListed, type Lists } from '../cautions/find-listed';
import type { Lookup } from '../lookup';
import type { Summary } from '../summary';
import { packageChecker, type PackageChecker } from './check-packages';
import { openDossier } from './dossier';
import { readCode, readParameterNames, type RebuiltFunctions } from './read-code';
import { readObjects } from './read-objects';
import { readEffects, readOutcomeCoins, readPreview } from './read-outcome';

export interface GatherOptions {
  lists?: Lists;
  /** The site that asked for a signature. */
  origin?: string | null;
  rebuilt?: RebuiltFunctions;
  /** Hears that the explanation, or `isBusy`, may have changed. */
  onChange?(): void;
  /**
   * Until then, what a fault kept back is asked for again. After it, what has not come shows as
   * not read. Without it, each part is asked for once, and waited for.
   */
  deadlineMs?: number;
}

/** The reading of one transaction's evidence. Looking at it changes nothing. */
export interface Gathering extends Pick<PackageChecker, 'reports'> {
  evidence: TransactionEvidence;
  inquiry: Inquiry;
  /** From what there is so far. Throws an `InputError` where the evidence cannot be read. */
  explanation(): Explanation;
  /** Whether more is on its way, or is about to be asked for again. */
  isBusy(): boolean;
  /** Settles once each part has been asked for once. It rejects only for a bug. */
  firstPass: Promise<void>;
  /** Sends the transaction to the node, for its prediction. */
  preview(): Promise<void>;
  /** Takes a verdict that was reached elsewhere. */
  hear(summary: Summary): void;
  /** Asks for nothing more. */
  stop(): void;
}

/** Before each further try. */
const PAUSES_MS = [1000, 3000, 8000, 15_000];

const LATE = { reason: 'network', problem: 'The services did not answer in time.' } as const;

/** Throws an `InputError` where the transaction cannot be read. */
export function gather(
  lookup: Lookup,
  start: TransactionEvidence,
  options: GatherOptions = {},
): Gathering {
  const { lists = null, origin = null, rebuilt, deadlineMs } = options;
  let { onChange = () => {} } = options;
  const dossier = openDossier(start, () => onChange());
  const { evidence, inquiry } = dossier;
  const checker = packageChecker(lookup, dossier);
  let isOver = false;
  let previews = 0;

  async function checkLists(): Promise<void> {
    if (!lists) return;
    Object.assign(inquiry, await findListed(lists, dossier.explanation().mentions, origin));
    dossier.changed();
  }

  /** Whatever has just come can name more packages and coins. */
  const followUp = (): Promise<unknown> =>
    Promise.all([checker.checkNew().then(checkLists), checkLists()]);

  async function pass(): Promise<void> {
    const objects = Promise.all([
      readObjects(lookup.graphql, dossier),
      readEffects(lookup, dossier),
    ]);
    const code = readCode(lookup, dossier, () => void followUp().catch(fail));
    const all = Promise.all([
      followUp(),
      objects.then(() =>
        Promise.all([readOutcomeCoins(lookup, dossier).then(checkLists), followUp()]),
      ),
      code.then((read) =>
        Promise.all([readParameterNames(lookup, dossier, read, rebuilt), followUp()]),
      ),
    ]);
    // The lists have been read only once all that could be on them is known.
    await (lists ? dossier.read('lists', () => all.then(followUp).then(() => {})) : undefined);
    await all.then(followUp);
  }

  function hasPassingFault(): boolean {
    const isPassing = Object.entries(inquiry.parts).some(
      ([part, state]) =>
        part !== 'preview' &&
        state !== 'reading' &&
        ['network', 'rate-limited'].includes(state?.reason ?? ''),
    );
    return checker.forgetFaults() || isPassing;
  }

  async function tryAgain(): Promise<void> {
    for (const pause of PAUSES_MS) {
      if (isOver || !hasPassingFault()) return;
      await new Promise((resume) => setTimeout(resume, pause));
      if (!isOver) await pass();
    }
  }

  function giveUp(): void {
    for (const part of Object.keys(inquiry.parts) as Part[])
      if (inquiry.parts[part] === 'reading' && part !== 'preview') inquiry.parts[part] = LATE;
    checker.giveUp();
    end();
  }

  function end(): void {
    isOver = true;
    clearTimeout(deadline);
    dossier.changed();
  }

  function fail(error: unknown): void {
    console.error(error);
    giveUp();
  }

  const deadline = deadlineMs === undefined ? undefined : setTimeout(giveUp, deadlineMs);
  const firstPass = pass();
  if (deadlineMs === undefined) firstPass.then(end, end);
  else firstPass.then(tryAgain).then(end, fail);

  return {
    evidence,
    inquiry,
    firstPass,
    reports: checker.reports,
    explanation: dossier.explanation,
    hear: checker.hear,
    isBusy: () => !isOver || previews > 0,
    stop() {
      onChange = () => {};
      end();
    },
    async preview() {
      if (evidence.executed) return;
      previews++;
      if (dossier.lacks('preview')) inquiry.parts.preview = 'reading';
      dossier.changed();
      try {
        await Promise.all([readPreview(lookup, dossier), dossier.settled('labels')]);
        await readOutcomeCoins(lookup, dossier).then(checkLists);
      } finally {
        previews--;
        dossier.changed();
      }
    },
  };
}
