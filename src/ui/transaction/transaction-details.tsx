import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import { subjectsOf } from '../../lookup/cautions/subjects';
import { gradeOfAnswer } from '../../lookup/summary';
import { answerTransaction } from '../../lookup/transaction/overall-verdict';
import type { TransactionView } from '../../lookup/transaction/views';
import { tally } from '../../wording/packages';
import { CappedList } from '../kit/capped-list';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { ListStatus } from '../packages/list-status';
import { mayRecover } from '../packages/use-verdicts';
import { Cautions } from '../power/cautions';
import { AnswerNotice } from './answer-notice';
import { Command } from './command';
import { MovementSummary, type Previewer } from './movement-summary';
import { t } from './text';
import { useTransactionAnswers } from './use-transaction-verdicts';
import { asCounted, UsedPackages } from './used-packages';
import './transaction.css';

interface Props {
  transaction: TransactionView;
  /** Reads the transaction again, with its names and its lists of dependencies. */
  reread(): void;
  previewer?: Previewer | undefined;
}

/** What a transaction moves, its answer, its packages, then its steps. It fits any screen. */
export function TransactionDetails({ transaction, reread, previewer }: Props): VNode {
  const { network, packages, dependencies, commands, complete, systemKind } = transaction;
  const answers = useTransactionAnswers(transaction);
  if (systemKind !== null) return <Notice>{t('system', { kind: inertText(systemKind) })}</Notice>;
  const answer = answerTransaction(transaction, answers.of);
  const isAlarming = answer.grade === 'failed' || answer.grade === 'unavailable';
  const roles = new Map(packages.map(({ target, role }) => [target, role]));
  const named = commands.some(
    (command) => command.kind === 'MoveCall' && command.arguments.some(({ name }) => name !== null),
  );
  const steps = t(`steps_${plural(commands.length)}`, { count: commands.length });
  const tallyOf = (targets: string[]): string | false =>
    targets.length > 1 && tally(targets.map((it) => gradeOfAnswer(asCounted(answers.of(it)))));
  const retry = (): void => {
    answers.retry();
    if (
      transaction.gaps.length + transaction.unresolved.length > 0 ||
      transaction.objectsProblem !== null
    )
      reread();
  };
  // One button is enough: the list has its own only where the answer has none.
  const all = answers.all.filter((it) => answer.grade !== 'unavailable' || !mayRecover(it));
  return (
    <>
      {isAlarming && <AnswerNotice answer={answer} retry={retry} />}
      <Cautions {...subjectsOf(transaction, answers.of)} />
      <MovementSummary transaction={transaction} previewer={previewer} />
      {!isAlarming && <AnswerNotice answer={answer} retry={retry} />}
      {!complete && answer.decidedBy[0]?.kind !== 'unread-step' && (
        <Notice tone="warn">{t('incomplete')}</Notice>
      )}
      <div class="columns transaction">
        <div class="stack">
          <Section title={t('packages')} hint={tallyOf([...roles.keys()])}>
            {roles.size === 0 ? (
              <p class="muted">{t(complete ? 'no_packages' : 'no_known_packages')}</p>
            ) : (
              <UsedPackages
                network={network}
                targets={[...roles.keys()]}
                roles={roles}
                answers={answers}
              />
            )}
            <ListStatus answers={{ ...answers, all, retry }} explain />
          </Section>
          {dependencies.length > 0 && (
            <Section title={t('links')} hint={tallyOf(dependencies)}>
              <UsedPackages network={network} targets={dependencies} answers={answers} />
            </Section>
          )}
        </div>
        <Section title={t('steps')} aside={<span class="gist">{steps}</span>}>
          <CappedList class="ruled" items={commands} limit={30}>
            {(command, index) => (
              <Command
                key={index}
                network={network}
                command={command}
                index={index}
                answers={answers}
              />
            )}
          </CappedList>
          {named && <p class="footnote">{t('names_note')}</p>}
        </Section>
      </div>
    </>
  );
}
