import type { ComponentChild, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import { gradeOfAnswer } from '../../lookup/summary';
import type { CommandView } from '../../lookup/transaction/views';
import { normalizeId } from '../../sui/ids';
import { packageTitle } from '../../wording/packages';
import { t as packagesText } from '../../wording/packages-text';
import { Fold } from '../kit/fold';
import { VerdictPill } from '../kit/verdict-pill';
import { QueryLink } from '../navigation/query-link';
import type { Answers } from '../packages/use-verdicts';
import { Arguments } from './arguments';
import { StepCode } from './step-code';
import { t } from './text';

interface Props {
  network: string;
  command: CommandView;
  /** From 0, as the `result` of a later argument counts. */
  index: number;
  answers: Answers;
}

export function Command({ network, command, index, answers }: Props): VNode {
  const target = targetOf(command);
  const failed = target !== null && gradeOfAnswer(answers.of(target)) === 'failed';
  return (
    <li class="command">
      <span class="command-number">{index}</span>
      <div class="stack">
        <div class="package-row-head">
          <h3>
            {rich(t(`kind_${command.kind}`), {
              package: target !== null && packageLink(network, target, answers),
            })}
          </h3>
          {failed && <VerdictPill verdict="failed" />}
        </div>
        <Fold class="command-text" summary={<code>{command.text}</code>}>
          <Arguments command={command} />
        </Fold>
        {command.problem !== null && (
          <p class="command-problem small">{inertText(command.problem)}</p>
        )}
        {command.kind === 'Upgrade' && <p class="small">{t('upgrade_note')}</p>}
        <StepCode network={network} command={command} />
      </div>
    </li>
  );
}

function targetOf(command: CommandView): string | null {
  if (command.kind === 'MoveCall') return command.packageId ?? command.target;
  return command.kind === 'Upgrade' ? command.packageId : null;
}

function packageLink(network: string, target: string, answers: Answers): ComponentChild {
  const answer = answers.of(target);
  const { name = null, version = null } = answer.state === 'package' ? answer.summary : {};
  const id = normalizeId(target);
  return (
    <QueryLink network={network} text={target}>
      {id ? packageTitle(id, name) : inertText(target)}
      {name !== null && version !== null && ` ${packagesText('version', { version })}`}
    </QueryLink>
  );
}
