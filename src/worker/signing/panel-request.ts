import { siteCautions } from '../../lookup/cautions/cautions';
import { subjectsOf, cautionsOf } from '../../lookup/cautions/subjects';
import { givenUp, statusOfAnswer } from '../../lookup/package-status';
import { isFinal, type Answer } from '../../lookup/summary';
import { idsToCheck, withNames, type AnswerOf } from '../../lookup/transaction/overall-verdict';
import type { CommandView } from '../../lookup/transaction/views';
import type { PanelPackage, PanelRequest, PanelStep } from '../../protocol/signing/messages';
import { lookOf } from '../../protocol/signing/request-grade';
import { answerRequest } from '../../protocol/signing/request-verdict';
import { isIdentifier } from '../../sui/values/move-type';
import { GRADES } from '../../verify/grade';
import { gradeOfStatus } from '../../verify/transaction-verdict';
import type { WorkerContext } from '../context';
import { panelSummary } from './panel-summary';
import type { Reading } from './readings';

const MAX_STEPS = 50;
const MAX_STEP_CHARS = 1000;

type Listed = Pick<PanelPackage, 'target' | 'role' | 'name'>;

/** A request with the verdicts that the worker has for it now. It starts the missing lookups. */
export async function panelRequest(
  context: Pick<WorkerContext, 'answers' | 'blockLists'>,
  reading: Reading,
): Promise<PanelRequest> {
  const { view, isLate } = reading;
  const { transaction, decoding, previewing, ...head } = view;
  const { packages = [], dependencies = [], commands = [], complete = false } = transaction ?? {};
  const answers = await answersFor(context, reading);
  const ofId: AnswerOf = (id) => answers.get(id) ?? { state: 'waiting' };
  const answerOf = transaction ? withNames(transaction, ofId) : ofId;
  const rank = ({ state }: PanelPackage): number => GRADES.indexOf(lookOf(state));
  const rows = (listed: Listed[]): PanelPackage[] =>
    listed
      .map((it) => panelPackage(it, head.network === null ? null : answerOf(it.target)))
      .sort((a, b) => rank(a) - rank(b));
  const lists = await context.blockLists();
  const cautions = transaction
    ? await cautionsOf(lists, subjectsOf(transaction, answerOf, head.origin))
    : await siteCautions(lists, head.origin);
  const steps = commands.map(panelStep);
  return {
    ...head,
    answer: answerRequest(view, answerOf),
    summary: panelSummary(view, cautions),
    packages: rows(packages),
    dependencies: rows(dependencies.map((target) => ({ target, role: 'dependency', name: null }))),
    steps: steps.slice(0, MAX_STEPS),
    newCode: newCodeOf(commands),
    hasDoubts: (decoding && isLate) || steps.some(({ doubtful }) => doubtful),
    stepsLeftOut: Math.max(commands.length - MAX_STEPS, 0),
    hasNames: commands.some(
      (it) => it.kind === 'MoveCall' && it.arguments.some(({ name }) => name !== null),
    ),
    complete,
    settled:
      !previewing &&
      (isLate || (head.gap !== 'waiting' && !decoding && [...answers.values()].every(isFinal))),
  };
}

async function answersFor(
  context: Pick<WorkerContext, 'answers'>,
  { view: { network, transaction }, answers: final, isLate }: Reading,
): Promise<Map<string, Answer>> {
  const known = new Map(final);
  if (network === null || transaction === null) return known;
  const open = idsToCheck(transaction).filter((id) => !known.has(id));
  const replies = open.length > 0 ? await context.answers(network, open, false) : [];
  open.forEach((id, at) => {
    const reply = replies[at] ?? { state: 'waiting' };
    known.set(id, isLate ? givenUp(reply) : reply);
    if (isFinal(reply)) final.set(id, reply);
  });
  return known;
}

/** `answer` is null where the chain is unknown. */
function panelPackage({ target, role, name }: Listed, answer: Answer | null): PanelPackage {
  const summary = answer?.state === 'package' ? answer.summary : null;
  return {
    target,
    role,
    state: stateOf(answer),
    reason: answer?.state === 'unknown' ? answer.reason : (summary?.reason ?? null),
    packageId: target.startsWith('0x') ? target : null,
    name: summary?.name ?? name,
    version: summary?.version ?? null,
    latestVersion: summary?.latestVersion ?? null,
    repository: summary?.repository ?? null,
    customRoot: summary?.trustedRoot === 'custom',
    staleSince: answer?.state === 'package' && answer.stale ? answer.summary.checkedAt : null,
  };
}

function stateOf(answer: Answer | null): PanelPackage['state'] {
  if (answer === null) return 'unchecked';
  return answer.state === 'not-package' ? 'not-package' : gradeOfStatus(statusOfAnswer(answer));
}

// A problem's text can name an endpoint, and a person's endpoint can hold their API key.
function newCodeOf(commands: CommandView[]): PanelRequest['newCode'] {
  if (commands.some(({ kind }) => kind === 'Upgrade')) return 'upgrade';
  return commands.some(({ kind }) => kind === 'Publish') ? 'publish' : null;
}

function panelStep(command: CommandView): PanelStep {
  const { text, problem } = command;
  const isCut = text.length > MAX_STEP_CHARS;
  const packageId = 'packageId' in command ? command.packageId : null;
  return {
    target: packageId ?? (command.kind === 'MoveCall' ? command.target : null),
    text: isCut ? `${text.slice(0, MAX_STEP_CHARS).toWellFormed()}…` : text,
    called:
      command.kind === 'MoveCall' && packageId && isIdentifier(command.function)
        ? command.function
        : null,
    doubtful:
      isCut || problem !== null || command.arguments.some((it) => it.value.kind === 'unresolved'),
  };
}
