import type { VNode } from 'preact';
import { gradeOfAnswer } from '../../lookup/summary';
import { inertText } from '../../inert-text';
import type { TransactionView } from '../../lookup/facts/views';
import { CappedList } from '../kit/capped-list';
import { Notice } from '../kit/notice';
import { plural } from '../kit/phrases';
import { Section } from '../kit/section';
import { FailedPackages } from '../packages/failed-packages';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { useAnswers, worstAnswersFirst } from '../packages/use-answers';
import { tally } from '../packages/wording';
import { Command } from './command';
import { t } from './text';
import './transaction.css';

/** A transaction's packages with their verdicts, then its steps. It fits any screen or panel. */
export function TransactionDetails({ transaction }: { transaction: TransactionView }): VNode {
  const { network, packages, commands, complete, systemKind } = transaction;
  const roles = new Map(packages.map(({ target, role }) => [target, role]));
  const answers = useAnswers(network, [...roles.keys()]);
  const targets = worstAnswersFirst([...roles.keys()], answers);
  const all = targets.map(answers.of);
  if (systemKind !== null) return <Notice>{t('system', { kind: inertText(systemKind) })}</Notice>;
  const named = commands.some(
    (command) => command.kind === 'MoveCall' && command.arguments.some(({ name }) => name !== null),
  );
  const steps = t(`steps_${plural(commands.length)}`, { count: commands.length });
  return (
    <>
      <FailedPackages
        network={network}
        answers={all}
        title={(count) => t(`alert_${plural(count)}`, { count })}
      />
      {!complete && <Notice tone="warn">{t('incomplete')}</Notice>}
      <div class="columns transaction">
        <Section title={t('packages')} hint={targets.length > 1 && tally(all.map(gradeOfAnswer))}>
          {targets.length === 0 ? (
            <p class="muted">{t(complete ? 'no_packages' : 'no_known_packages')}</p>
          ) : (
            <CappedList class="ruled" items={targets} limit={10}>
              {(target) => (
                <PackageRow
                  key={target}
                  network={network}
                  target={target}
                  answer={answers.of(target)}
                >
                  <span class="tag">{t(`role_${roles.get(target) ?? 'called'}`)}</span>
                </PackageRow>
              )}
            </CappedList>
          )}
          <ListStatus answers={answers} explain />
        </Section>
        <Section title={t('steps')} aside={<span class="gist">{steps}</span>}>
          <CappedList class="ruled" items={commands} limit={30}>
            {(command, index) => <Command key={index} {...{ network, command, index, answers }} />}
          </CappedList>
          {named && <p class="footnote">{t('names_note')}</p>}
        </Section>
      </div>
    </>
  );
}
