import catalogue from '../../../locales/en/movements.json';
import type { Shown } from '../../explain/explanation';
import { wholeText } from '../../explain/lines/line';
import { section } from '../output';
import { remarkLines } from './opening';

/** Warnings, what moves and the result, in the words of the screens, with nothing left out. */
export function movementSections({ transaction, review }: Shown): string[] {
  if (transaction.systemKind !== null) return [];
  const { warnings, notices, objectsProblem, effects, preview } = transaction;
  const { lead, caveats, terms, outcome, reach, inputs } = review;
  const given = effects ?? preview;
  const result = outcome
    ? [...outcome.own, ...outcome.others, ...(outcome.fee ? [outcome.fee] : [])].map(wholeText)
    : [];
  const problem = given?.status === 'unavailable' ? given.problem : '';
  return [
    ...section(catalogue.warnings, remarkLines(warnings)),
    ...section(catalogue.title, [
      ...lead.map(wholeText),
      ...notices.map(({ detail, code }) => `${detail} (${code})`),
      ...[...caveats, ...terms].map(wholeText),
      ...(objectsProblem === null ? [] : [objectsProblem]),
    ]),
    ...section(outcome?.isPreview ? catalogue.preview_title : catalogue.effects_title, [
      ...result,
      ...(result.some((line) => !line.includes(problem)) ? [problem] : []),
      ...(outcome?.isPreview && outcome.isAvailable ? [catalogue.preview_caveat] : []),
    ]),
    ...section('Events', outcome?.events.map(wholeText) ?? []),
    ...section(catalogue.reach, reach.map(wholeText)),
    ...section(catalogue.inputs, inputs.map(wholeText)),
  ];
}
