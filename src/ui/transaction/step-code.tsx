import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import type { CommandView } from '../../explain/steps/views';
import type { DiffView } from '../../sui/bytecode/diff-types';
import { publishedBytecode, replacingBytecode, storedBytecode } from '../code/bytecode';
import { FunctionLink } from '../code/function-link';
import { t as codeText } from '../code/text';
import type { LoadSides } from '../code/use-code-diff';
import { useSteady } from '../code/use-steady';
import { Fold } from '../kit/fold';
import { lazy } from '../kit/lazy';
import { t } from './text';

const DiffList = lazy(async () => (await import('../facts/diff-list')).DiffList);
const ModuleList = lazy(async () => (await import('../facts/module-list')).ModuleList);

interface Props {
  network: string;
  command: CommandView;
  /** No service may be asked until the person follows a link. */
  isOffline: boolean;
}

/** The way from a step to the code that it calls, changes or publishes. */
export function StepCode({ network, command, isOffline }: Props): VNode | null {
  if (command.kind === 'Publish') return <Published network={network} command={command} />;
  if (command.kind === 'Upgrade' && command.diff) {
    const changes = <Upgraded network={network} diff={command.diff} bytecode={command.bytecode} />;
    return isOffline ? <Fold summary={t('changes_online')}>{changes}</Fold> : changes;
  }
  if (command.kind !== 'MoveCall' || command.packageId === null) return null;
  const { packageId, module, function: name } = command;
  return (
    <p class="small">
      <FunctionLink to={{ network, packageId, module, name }}>
        {codeText('read_function', { name: inertText(name) })}
      </FunctionLink>
    </p>
  );
}

function Upgraded(props: { network: string; diff: DiffView; bytecode: string[] }): VNode {
  const { network, diff, bytecode } = useSteady(props);
  const sides = useCallback(async (): ReturnType<LoadSides> => {
    const stored = await storedBytecode(network, diff.from.packageId);
    return [stored, replacingBytecode(stored, bytecode, diff.dependencies)];
  }, [network, diff, bytecode]);
  return <DiffList network={network} diff={diff} sides={sides} />;
}

function Published(props: { network: string; command: CommandView & { kind: 'Publish' } }): VNode {
  const { network, command } = useSteady(props);
  const bytecode = useCallback(
    async () => publishedBytecode(network, command.bytecode, command.dependencies),
    [network, command],
  );
  return (
    <Fold summary={t('new_code')}>
      <ModuleList modules={command.modules} bytecode={bytecode} />
    </Fold>
  );
}
