import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { Shown } from '../../explain/explanation';
import type { CommandView } from '../../explain/steps/views';
import { Fold } from '../kit/fold';
import { VerdictPill } from '../kit/verdict-pill';
import { QueryLink } from '../navigation/query-link';
import { Arguments } from './arguments';
import { StepCode } from './step-code';
import { t } from './text';

/** Where the evidence came from. `bytes`: the network is unknown, so there is nothing to link to. */
export type Source = 'node' | 'file' | 'bytes';

interface Props {
  shown: Shown;
  source: Source;
  command: CommandView;
  /** From 0, as the `result` of a later argument counts. */
  index: number;
}

export function Command({ shown: { transaction, review }, source, command, index }: Props): VNode {
  const { network } = transaction;
  const called = review.packages.find(({ target }) => target === targetOf(command));
  const title = called && [called.title, called.version ?? []].flat().join(' ');
  const link =
    called && source !== 'bytes' ? (
      <QueryLink network={network} text={called.target}>
        {title}
      </QueryLink>
    ) : (
      title
    );
  const fails = review.notices.find((it) => it.code === 'would-fail' && it.command === index);
  return (
    <li class="command">
      <span class="command-number">{index}</span>
      <div class="stack">
        <div class="package-row-head">
          <h3>{rich(t(`kind_${command.kind}`), { package: link })}</h3>
          {called?.grade === 'failed' && <VerdictPill verdict="failed" />}
        </div>
        <Fold class="command-text" summary={<code>{command.text}</code>}>
          <Arguments command={command} />
        </Fold>
        {fails && <p class="command-problem small">{fails.detail}</p>}
        {command.problem !== null && (
          <p class="command-problem small">{inertText(command.problem)}</p>
        )}
        {command.kind === 'Upgrade' && <p class="small">{t('upgrade_note')}</p>}
        {source !== 'bytes' && (
          <StepCode network={network} command={command} isOffline={source === 'file'} />
        )}
      </div>
    </li>
  );
}

function targetOf(command: CommandView): string | null {
  if (command.kind === 'MoveCall') return command.packageId ?? command.target;
  return command.kind === 'Upgrade' ? command.packageId : null;
}
