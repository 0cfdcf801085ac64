import catalogue from '../../../locales/en/transaction.json';
import { translator } from '../../base/translator';
import type { Cause, TransactionVerdict } from '../../verify/transaction-verdict';

const say = translator(catalogue);

type Key = keyof typeof catalogue;

type TitleOf = (target: string) => string;

/** For each cause, its sentence, and another for where the package is a dependency. */
const SENTENCES: Record<Cause['kind'], [own: Key, dependency?: Key]> = {
  failed: ['answer_failed', 'answer_failed_dependency'],
  unavailable: ['answer_unavailable', 'answer_unavailable_dependency'],
  'not-package': ['answer_not_package', 'answer_not_package_dependency'],
  stale: ['answer_stale', 'answer_stale_dependency'],
  unregistered: ['answer_unregistered', 'answer_unregistered_dependency'],
  registered: ['answer_registered', 'answer_registered_dependency'],
  unconfirmed: ['answer_unconfirmed', 'answer_unconfirmed_dependency'],
  verified: ['answer_verified'],
  system: ['answer_system'],
  pending: ['answer_pending'],
  reading: ['answer_pending'],
  'new-code': ['answer_new_code'],
  unread: ['answer_unread'],
  'unread-step': ['answer_unread_step'],
  'unread-created': ['answer_unread_created'],
  'unread-dependencies': ['answer_unread_dependencies'],
  'over-limit': ['answer_over_limit'],
};

/** What decided a transaction's answer, in the same words on every screen and in the terminal. */
export function answerSentence({ decidedBy }: TransactionVerdict, titleOf: TitleOf): string {
  const [first] = decidedBy;
  if (!first) return say('answer_no_packages');
  const [own, dependency = own] = SENTENCES[first.kind];
  const packages = culprits(decidedBy, titleOf);
  return say(first.role === 'dependency' ? dependency : own, { packages });
}

/** The same for a panel, where the normal case of having no provenance gets one short line. */
export function shortSentence(verdict: TransactionVerdict, titleOf: TitleOf): string {
  const [first] = verdict.decidedBy;
  if (first?.kind !== 'registered' && first?.kind !== 'unregistered')
    return answerSentence(verdict, titleOf);
  const packages = culprits(verdict.decidedBy, titleOf);
  return say(first.role === 'dependency' ? 'usual_dependency' : 'usual', { packages });
}

function culprits(causes: Cause[], titleOf: TitleOf): string {
  const alike = causes.filter(({ kind }) => kind === causes[0]?.kind);
  const [title = '', ...others] = new Set(
    alike.flatMap((it) => (it.target ? titleOf(it.target) : [])),
  );
  return others.length > 0 ? say('answer_more', { title, count: others.length }) : title;
}
