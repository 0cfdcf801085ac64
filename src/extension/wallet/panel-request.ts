import type { CommandView, TransactionPackage } from '../../lookup/facts/views';
import { isFinal, type Answer } from '../../lookup/summary';
import { WORST_FIRST } from '../../wallet/standing';
import type { PanelPackage, PanelRequest, PanelStep } from '../messages/wallet-protocol';
import type { WorkerContext } from '../worker/context';
import type { Reading } from './readings';

const MAX_STEPS = 50;
const MAX_STEP_CHARS = 1000;

/** A request with the verdicts that the worker has for it now. It starts the missing lookups. */
export async function panelRequest(
  context: Pick<WorkerContext, 'answers' | 'settings'>,
  reading: Reading,
): Promise<PanelRequest> {
  const { isBusy, isLate } = reading;
  const { transaction, decoding, ...head } = reading.view;
  const { packages = [], commands = [], complete = false } = transaction ?? {};
  const targets = packages.map(({ target }) => target);
  const answers = await answersFor(context, reading, targets);
  const staleBefore = head.at - (await context.settings()).cacheMinutes * 60_000;
  const steps = commands.map(panelStep);
  const rank = ({ state }: PanelPackage): number => WORST_FIRST.indexOf(state);
  return {
    ...head,
    packages: packages
      .map((each, at) => panelPackage(each, answers[at], isLate, staleBefore))
      .sort((a, b) => rank(a) - rank(b)),
    steps: steps.slice(0, MAX_STEPS),
    hasDoubts: (decoding && isLate) || steps.some(({ doubtful }) => doubtful),
    stepsLeftOut: Math.max(commands.length - MAX_STEPS, 0),
    hasNames: commands.some(
      (it) => it.kind === 'MoveCall' && it.arguments.some(({ name }) => name !== null),
    ),
    complete,
    settled: isLate || (head.gap !== 'waiting' && !isBusy && answers.every(isFinal)),
  };
}

async function answersFor(
  context: Pick<WorkerContext, 'answers'>,
  { view: { network }, answers: final }: Reading,
  targets: string[],
): Promise<Answer[]> {
  if (network === null) return [];
  const known = new Map(final);
  const open = targets.filter((target) => !known.has(target));
  const replies = open.length > 0 ? await context.answers(network, open, false) : [];
  open.forEach((target, at) => {
    const reply = replies[at] ?? { state: 'waiting' };
    known.set(target, reply);
    if (isFinal(reply)) final.set(target, reply);
  });
  return targets.map((target) => known.get(target) ?? { state: 'waiting' });
}

function panelPackage(
  { target, role, name }: TransactionPackage,
  answer: Answer | undefined,
  isLate: boolean,
  staleBefore: number,
): PanelPackage {
  const summary = answer?.state === 'package' ? answer.summary : null;
  return {
    ...{ target, role },
    state: stateOf(answer, isLate),
    reason: answer?.state === 'unknown' ? answer.reason : (summary?.reason ?? null),
    packageId: summary?.packageId ?? (target.startsWith('0x') ? target : null),
    name: summary?.name ?? name,
    version: summary?.version ?? null,
    latestVersion: summary?.latestVersion ?? null,
    repository: summary?.repository ?? null,
    customRoot: summary?.trustedRoot === 'custom',
    staleSince: summary && summary.checkedAt < staleBefore ? summary.checkedAt : null,
  };
}

function stateOf(answer: Answer | undefined, isLate: boolean): PanelPackage['state'] {
  if (!answer) return 'unchecked';
  if (answer.state === 'package') return answer.summary.verdict;
  if (answer.state === 'not-package') return 'not-package';
  return answer.state === 'unknown' || isLate ? 'unavailable' : 'pending';
}

// A problem's text can name an endpoint, and a person's endpoint can hold their API key.
function panelStep(command: CommandView): PanelStep {
  const { text, problem } = command;
  const isCut = text.length > MAX_STEP_CHARS;
  const packageId = 'packageId' in command ? command.packageId : null;
  return {
    target: packageId ?? (command.kind === 'MoveCall' ? command.target : null),
    text: isCut ? `${text.slice(0, MAX_STEP_CHARS).toWellFormed()}…` : text,
    doubtful:
      isCut || problem !== null || command.arguments.some((it) => it.value.kind === 'unresolved'),
  };
}
