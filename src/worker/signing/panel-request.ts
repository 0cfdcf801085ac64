import { cutInert } from '../../base/inert-text';
import type { Review } from '../../explain/explanation';
import type { Line } from '../../explain/lines/line';
import type { CommandView } from '../../explain/steps/views';
import type { PanelRequest, PanelStep, RequestView } from '../../protocol/signing/messages';
import { isIdentifier } from '../../sui/values/move-type';

/** Of each list. The popup has the rest. */
const MOST_LISTED = 50;
const MAX_STEP_CHARS = 1000;

/** Leaves out the transaction's own fields: their problems can name an endpoint, and so an API key. */
export function panelRequest({ shown, ...head }: RequestView): PanelRequest {
  const commands = shown?.transaction.commands ?? [];
  const kinds = commands.map(({ kind }) => kind);
  return {
    ...head,
    review: shown && shortened(shown.review),
    steps: commands.slice(0, MOST_LISTED).map((command) => panelStep(command, shown?.review)),
    stepsLeftOut: Math.max(commands.length - MOST_LISTED, 0),
    newCode: kinds.includes('Upgrade') ? 'upgrade' : kinds.includes('Publish') ? 'publish' : null,
    hasNames: commands.some(
      (it) => it.kind === 'MoveCall' && it.arguments.some(({ name }) => name !== null),
    ),
  };
}

function shortened(review: Review): Review {
  const first = (lines: Line[]): Line[] => lines.slice(0, MOST_LISTED);
  const { outcome, reach } = review;
  return {
    ...review,
    inputs: [],
    reach: first(reach),
    outcome: outcome && {
      ...outcome,
      others: first(outcome.others),
      events: first(outcome.events),
    },
  };
}

function panelStep(command: CommandView, review?: Review): PanelStep {
  const { text, problem } = command;
  const packageId = 'packageId' in command ? command.packageId : null;
  const target = packageId ?? (command.kind === 'MoveCall' ? command.target : null);
  const called = review?.packages.find((it) => it.target === target);
  const isReadable = command.kind === 'MoveCall' && packageId && isIdentifier(command.function);
  return {
    title: called?.title ?? null,
    hasFailed: called?.grade === 'failed',
    text: cutInert(text, MAX_STEP_CHARS),
    called: isReadable ? command.function : null,
    doubtful:
      text.length > MAX_STEP_CHARS ||
      problem !== null ||
      command.arguments.some((it) => it.value.kind === 'unresolved'),
  };
}
