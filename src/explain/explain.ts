import { once } from '../base/once';
import { transactionVerdict, type Role } from '../verify/transaction-verdict';
import { readChain, type Chain } from './chain/chain';
import type { TransactionEvidence } from './evidence';
import type { Explanation, InputView, Outcome, TransactionView } from './explanation';
import { NOTHING_ASKED, setbackOf, type Inquiry } from './inquiry';
import { follow } from './ledger/follow';
import { isAway, stakesIn } from './ledger/leaving';
import { movementsOf } from './ledger/movements';
import { wholeText } from './lines/line';
import { voiceOf } from './lines/voice';
import { findMentions } from './mentions';
import { readEffects } from './outcome/effects';
import { checkOf, titleOf } from './packages/package-lines';
import { usedPackages, type UsedPackages } from './packages/used-packages';
import { reviewOf } from './review';
import { applyRules } from './rules/rule';
import { RULES } from './rules/rules';
import { fundsOf, type Situation } from './rules/situation';
import { describeSteps } from './steps/steps';
import { findUnread, isSettled } from './unread';

/**
 * Explains a transaction from whatever evidence there is so far. It asks no service and reads no
 * clock. Throws an `InputError` where the transaction or a part of the evidence cannot be read.
 */
export function explain(
  evidence: TransactionEvidence,
  inquiry: Inquiry = NOTHING_ASKED,
): Explanation {
  const chain = readChain(evidence);
  const { ledger, brought } = follow(chain);
  const { signer, gasOwner } = ledger.parties;
  const effects = evidence.outcome ? readEffects(chain, evidence.outcome, gasOwner) : null;
  const result = evidence.outcome?.simulated ? null : effects;
  const status = result?.status ?? evidence.executed?.status ?? 'pasted';
  const hasRun = status !== 'pasted';

  const published = hasRun && status !== 'failure' ? (result?.published ?? []) : null;
  const used = usedPackages(chain, inquiry, published);
  const verdict = verdictOf(used, inquiry);
  const mentions = findMentions(chain, inquiry, { ledger, used, effects });

  const titles = once<string>();
  const titleFor = (target: string) => titles(target, () => titleOf(chain, inquiry, target));
  const voice = voiceOf({ evidence, signer, hasRun, titleOf: titleFor });
  const away = stakesIn(
    ledger,
    ledger.entries.filter((entry) => isAway(ledger, entry)),
  );
  const funds = fundsOf(chain, ledger, brought);
  const situation: Situation = {
    ...mentions,
    listed: inquiry.listed,
    chain,
    inquiry,
    ledger,
    voice,
    hasRun,
    away,
    funds,
  };
  const warnings = applyRules(RULES, 'warning', situation, { your: voice.your });
  const notices = applyRules(RULES, 'notice', situation, { your: voice.your });
  const unread = findUnread(situation);
  const judged = { status, settled: isSettled(situation, unread), warnings, notices } as const;
  const review = reviewOf(situation, { ...judged, verdict, used, unread, effects });

  const coins = evidence.coins ?? {};
  const outcomeOf = (part: 'effects' | 'preview', known: typeof effects): Outcome | null => {
    const problem = setbackOf(inquiry, part)?.problem;
    return known ? { ...known, coins } : problem ? { status: 'unavailable', problem } : null;
  };
  const { digest, sender, systemKind, gas } = chain.transaction;
  const transaction: TransactionView = {
    network: evidence.network,
    digest,
    sender,
    signer,
    systemKind,
    executedAt: evidence.executed?.at ?? null,
    summary: review.lead.map(wholeText),
    ...judged,
    unread: unread.map(({ part }) => part),
    missingBlockLists: inquiry.missingLists,
    gas: { ...gas, owner: gasOwner, payment: gas.payment?.map(({ objectId }) => objectId) ?? null },
    ...movementsOf(ledger),
    followed: ledger.followed,
    ...inputsOf(chain, inquiry),
    coins,
    names: evidence.names ?? {},
    preview: outcomeOf('preview', result ? null : effects),
    effects: outcomeOf('effects', result),
    ...used,
    commands: describeSteps(chain, inquiry),
  };
  return { verdict, transaction, review, mentions };
}

function verdictOf({ packages, dependencies, newCode, gaps }: UsedPackages, inquiry: Inquiry) {
  const judged = (target: string, role: Role) => {
    const { status, name = null } = checkOf(inquiry, target);
    return { target, name, role, status };
  };
  return transactionVerdict({
    packages: [
      ...packages.map(({ target, role }) => judged(target, role)),
      ...dependencies.map((target) => judged(target, 'dependency')),
    ],
    newCode: newCode.filter(({ onChain }) => !onChain),
    gaps,
  });
}

function inputsOf({ inputs, evidence }: Chain, inquiry: Inquiry) {
  const views = [...inputs.values()].map((object): [string, InputView] => {
    const { id, type, owner, isCoin, coinType, amount } = object;
    const holder = owner?.kind === 'address' ? owner.id : owner?.kind;
    const view = { type, owner: !holder || holder === 'object' ? 'other' : holder };
    const name = evidence.objectNames?.[id] ?? null;
    return [
      id,
      isCoin
        ? { ...view, coinType, amount: String(amount), name: null }
        : { ...view, coinType: null, amount: null, name },
    ];
  });
  const isAsked = inquiry.isLive || inputs.size > 0;
  const setbacks = (['objects', 'balances', 'labels'] as const).map((it) => setbackOf(inquiry, it));
  return {
    objects: Object.fromEntries(views),
    objectsState: inquiry.parts.objects === 'reading' ? 'reading' : isAsked ? 'read' : 'not-asked',
    objectsProblem: setbacks.find((setback) => setback !== null)?.problem ?? null,
  } as const;
}
