import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import type { Shown } from '../../explain/explanation';
import { t as packagesText } from '../../wording/packages-text';
import { CappedList } from '../kit/capped-list';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { AnswerNotice } from './answer-notice';
import { Command, type Source } from './command';
import { MovementSummary, type Previewer } from './movement-summary';
import { t } from './text';
import { UsedPackages } from './used-packages';
import { WarningList } from './warning-list';
import './transaction.css';

interface Props {
  shown: Shown;
  source?: Source;
  /** Reads the transaction's evidence again. */
  retry?: () => void;
  previewer?: Previewer | undefined;
}

/** A transaction's warnings, what it moves, its packages, then its steps. It fits any screen. */
export function TransactionDetails({ shown, source = 'node', retry, previewer }: Props): VNode {
  const { commands, complete, systemKind } = shown.transaction;
  const { grade, warnings, packages, dependencies } = shown.review;
  if (systemKind !== null) return <Notice>{t('system', { kind: inertText(systemKind) })}</Notice>;
  const network = source === 'bytes' ? null : shown.transaction.network;
  const isAlarming = grade === 'failed' || grade === 'unavailable';
  const answer = network !== null && <AnswerNotice review={shown.review} retry={retry} />;
  const named = commands.some(
    (command) => command.kind === 'MoveCall' && command.arguments.some(({ name }) => name !== null),
  );
  const isSigned = [...packages, ...dependencies].some((it) =>
    ['verified', 'unconfirmed'].includes(it.grade),
  );
  const steps = t(`steps_${plural(commands.length)}`, { count: commands.length });
  return (
    <>
      {isAlarming && answer}
      <WarningList warnings={warnings} />
      <MovementSummary shown={shown} previewer={previewer} />
      {!isAlarming && answer}
      {!complete && grade === 'failed' && <Notice tone="warn">{t('incomplete')}</Notice>}
      <div class="columns transaction">
        <div class="stack">
          {packages.length > 0 ? (
            <UsedPackages title={t('packages')} network={network} rows={packages} />
          ) : (
            <Section title={t('packages')}>
              <p class="muted">{t(complete ? 'no_packages' : 'no_known_packages')}</p>
            </Section>
          )}
          {dependencies.length > 0 && (
            <UsedPackages title={t('links')} network={network} rows={dependencies} />
          )}
          {isSigned && <p class="footnote">{packagesText('verified_note')}</p>}
        </div>
        <Section title={t('steps')} aside={<span class="gist">{steps}</span>}>
          <CappedList class="ruled" items={commands} limit={30}>
            {(command, index) => (
              <Command key={index} shown={shown} source={source} command={command} index={index} />
            )}
          </CappedList>
          {named && <p class="footnote">{t('names_note')}</p>}
        </Section>
      </div>
    </>
  );
}
