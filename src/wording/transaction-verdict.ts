import type catalogue from '../../locales/en/transaction.json';
import { inertText } from '../base/inert-text';
import { shortId } from '../sui/ids';
import type { Cause, TransactionVerdict } from '../verify/transaction-verdict';

type Key = keyof typeof catalogue;

/** Fills a message of the transaction catalogue. */
export type Say = (key: Key, values?: Record<string, string | number>) => string;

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
  'unread-links': ['answer_unread_links'],
  'unread-dependencies': ['answer_unread_dependencies'],
  'over-limit': ['answer_over_limit'],
};

/** What decided a transaction's answer, in the same words on every screen and in the terminal. */
export function answerSentence({ decidedBy }: TransactionVerdict, say: Say): string {
  const [first] = decidedBy;
  if (!first) return say('answer_no_packages');
  const [own, dependency = own] = SENTENCES[first.kind];
  const alike = new Set(decidedBy.filter(({ kind }) => kind === first.kind).map((it) => it.target));
  const title = titleOf(first);
  const packages = alike.size > 1 ? say('answer_more', { title, count: alike.size - 1 }) : title;
  return say(first.role === 'dependency' ? dependency : own, { packages });
}

function titleOf({ name, target }: Cause): string {
  return name === null && target?.startsWith('0x')
    ? shortId(target)
    : inertText(name ?? target ?? '');
}
