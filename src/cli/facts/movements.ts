import catalogue from '../../../locales/en/movements.json';
import type { TransactionView } from '../../lookup/transaction/views';
import { textOf, type Line } from '../../wording/movements/line';
import { outcomeLines } from '../../wording/movements/outcome-lines';
import {
  inputLines,
  movementLines,
  noteLines,
  reachLines,
} from '../../wording/movements/summary-lines';
import { voiceOf } from '../../wording/movements/voice';
import { section } from '../output';

const texts = (lines: Line[]): string[] => lines.map(({ pieces }) => textOf(pieces));

/** Warnings, what moves and the result, in the words of the screens, with nothing left out. */
export function movementSections(view: TransactionView): string[] {
  if (view.systemKind !== null) return [];
  const voice = voiceOf(view, (key) => catalogue[key], Infinity);
  const { warnings, effects, preview, objectsProblem } = view;
  const outcome = effects ?? preview;
  return [
    ...section(catalogue.warnings, [
      ...new Set(warnings.map(({ code, detail }) => `! ${detail} (${code})`)),
    ]),
    ...section(catalogue.title, [
      ...texts([...movementLines(view, voice), ...noteLines(view, voice)]),
      ...(objectsProblem === null ? [] : [objectsProblem]),
    ]),
    ...section(effects ? catalogue.effects_title : catalogue.preview_title, [
      ...(outcome ? texts(outcomeLines(view, outcome, voice)) : []),
      ...(outcome?.status === 'unavailable' ? [outcome.problem] : []),
    ]),
    ...section(catalogue.reach, texts(reachLines(view, voice))),
    ...section(catalogue.inputs, texts(inputLines(view, voice))),
  ];
}
