import { mayPass } from '../base/errors';
import { inertText } from '../base/inert-text';
import type { TransactionVerdict } from '../verify/transaction-verdict';
import type { Mark, Review, TransactionView } from './explanation';
import { setbackOf } from './inquiry';
import { signersObjects } from './ledger/accounts';
import { feeAndAccount, inputLines, reachLines } from './lines/detail-lines';
import { leadLines } from './lines/lead-lines';
import { wholeText, type Line } from './lines/line';
import { outcomeLines } from './lines/outcome-lines';
import type { Effects } from './outcome/effects';
import { packageLines } from './packages/package-lines';
import type { UsedPackages } from './packages/used-packages';
import { answerSentence, shortSentence } from './packages/verdict-sentence';
import type { Situation } from './rules/situation';
import type { Unread } from './unread';

type Judged = Pick<TransactionView, 'status' | 'settled' | 'warnings' | 'notices'> & {
  verdict: TransactionVerdict;
  used: UsedPackages;
  unread: Unread[];
  effects: Effects | null;
};

const SAID_IN_LEAD = ['uses-capability', 'for-sale'];

/** Puts what has been worked out into words. */
export function reviewOf(situation: Situation, judged: Judged): Review {
  const { chain, inquiry, ledger, voice } = situation;
  const { verdict, used, warnings, notices } = judged;
  const heldForSigner = signersObjects(chain, ledger.parties.signer);
  const dependencies = used.dependencies.map((target) => ({ target, role: 'dependency' as const }));
  const setbacks = Object.entries(inquiry.parts).flatMap(([part, state]) =>
    part === 'preview' || !state || state === 'reading' ? [] : [state],
  );
  const causes = [...(verdict.grade === 'unavailable' ? verdict.decidedBy : []), ...setbacks];
  return {
    mark: markOf(judged),
    grade: verdict.grade,
    headline: answerSentence(verdict, voice.title),
    shortHeadline: shortSentence(verdict, voice.title),
    mayRecover: causes.some(({ reason }) => mayPass(reason)),
    warnings,
    notices: notices.filter(({ code }) => !SAID_IN_LEAD.includes(code)),
    lead: leadLines(ledger, heldForSigner, judged.settled, voice),
    caveats: caveatLines(situation, judged),
    terms: feeAndAccount(chain, ledger.parties, voice),
    outcome: outcomeOf(situation, judged, heldForSigner),
    reach: reachLines(ledger, voice),
    inputs: inputLines(chain, voice),
    packages: packageLines(chain, inquiry, used.packages),
    dependencies: packageLines(chain, inquiry, dependencies),
  };
}

/**
 * Only a failed package outranks a warning, since a drain can be made of verified code alone. New
 * code is left out: the grade already speaks of it.
 */
function markOf({ verdict: { grade }, used, warnings, unread }: Judged): Mark {
  if (grade === 'failed') return grade;
  if (warnings.some(({ code }) => code !== 'new-code')) return 'warned';
  if (grade === 'unavailable' || unread.some(({ isReading }) => !isReading)) return 'unavailable';
  if (unread.length > 0) return 'pending';
  return grade === 'system' && used.packages.length === 0 ? null : grade;
}

function caveatLines({ ledger, inquiry, voice }: Situation, { status, unread }: Judged): Line[] {
  const lists = inertText(inquiry.missingLists.join(', '));
  const isPaidIn = ledger.entries.some(
    ({ fate, asset }) =>
      fate.kind === 'handed' && fate.access !== 'read' && asset.isCoin && ledger.isOwn(asset),
  );
  const missing = unread.filter(({ isReading }) => !isReading);
  return [
    status === 'failure' && voice.line('caution', 'aborted'),
    ...missing.map(({ part }) => voice.line('caution', `unread_${part}`, { lists })),
    missing.length < unread.length && voice.line('caution', 'reading'),
    status === 'pasted' && isPaidIn && voice.line('note', 'code_decides'),
  ].filter((line) => line !== false);
}

function outcomeOf(
  { ledger, inquiry, voice, chain }: Situation,
  { effects }: Judged,
  heldForSigner: ReadonlySet<string>,
): Review['outcome'] {
  const isPreview = chain.evidence.outcome?.simulated ?? !chain.evidence.executed;
  if (effects) {
    const lines = outcomeLines({ effects, isPreview, ledger, heldForSigner }, voice);
    return { ...lines, isPreview, isAvailable: true };
  }
  const setback = setbackOf(inquiry, isPreview ? 'preview' : 'effects');
  if (!setback) return null;
  // A refusal is about the transaction. The cause of a fault can name an endpoint.
  const line =
    isPreview && setback.reason === null
      ? voice.line('caution', 'preview_refused', { why: inertText(setback.problem) })
      : voice.line('caution', isPreview ? 'preview_unavailable' : 'effects_unavailable');
  return { own: [line], others: [], events: [], fee: null, isPreview, isAvailable: false };
}

/** For the toolbar and for screen readers: the first warnings, what is unread, then the headline. */
export function announcementOf({
  warnings,
  caveats,
  headline,
}: Pick<Review, 'warnings' | 'caveats' | 'headline'>): string {
  const cautions = caveats.filter(({ kind }) => kind === 'caution').map(wholeText);
  return [...warnings.slice(0, 5).map(({ detail }) => detail), ...cautions, headline].join(' ');
}
