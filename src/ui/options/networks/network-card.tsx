import type { VNode } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { inertText } from '../../../base/inert-text';
import type { Diagnosis } from '../../../lookup/doctor/finding';
import { askLookup } from '../../../protocol/lookup';
import { BUILT_IN_NETWORKS, type Network } from '../../../sites/network';
import { updateSettings } from '../../../storage/settings/store';
import { Loading } from '../../kit/await';
import { Button } from '../../kit/button';
import { useAction } from '../../kit/use-action';
import { ErrorText } from '../error-text';
import { t } from '../text';
import { endpointsOf, testConnection, type Connection } from './connection';
import { ConnectionResult } from './connection-result';
import { DiagnosisResult } from './diagnosis';
import { NetworkForm } from './network-form';

interface Props {
  network: Network;
  others: Network[];
  /** Just added, so it takes the focus and is tested. */
  fresh: boolean;
  remove(): Promise<void>;
}

export function NetworkCard({ network, others, fresh, remove }: Props): VNode {
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const [editing, setEditing] = useState(false);
  const [removing, setRemoving] = useState(false);
  const [connection, setConnection] = useState<Connection | null>(null);
  const [diagnosis, setDiagnosis] = useState<Diagnosis | null>(null);
  const test = useAction(async (tested: Network, inDepth: boolean = false) => {
    setConnection(null);
    setDiagnosis(null);
    const first = await testConnection(tested);
    setConnection(first);
    // Where a service does not answer, the first test has said all that there is to say.
    if (inDepth && first.graphql.ok && first.mvr.ok)
      setDiagnosis(await askLookup('diagnose', tested));
  });

  const show = (tested?: Network): void => {
    setEditing(false);
    setRemoving(false);
    heading.current?.focus();
    if (tested) test.run(tested);
  };
  const arrive = useRef(() => fresh && show(network));
  useEffect(() => void arrive.current(), []);

  const save = async (next: Network): Promise<void> => {
    await updateSettings((settings) => ({
      ...settings,
      // A test may have learned the chain while the form was open.
      networks: settings.networks.map((old) =>
        old.name === next.name ? { ...next, chainId: old.chainId } : old,
      ),
    }));
    show({ ...next, chainId: network.chainId });
  };

  const original = BUILT_IN_NETWORKS.find(({ name }) => name === network.name);
  const builtIn = original !== undefined;
  const changed = builtIn && addresses(original) !== addresses(network);
  const discard = useAction(() => (original ? save(original) : remove()));

  return (
    <div class="network stack" role="group" aria-labelledby={id}>
      <div class="row">
        <h3 id={id} ref={heading} tabIndex={-1}>
          {network.name}
        </h3>
        {builtIn && <span class="tag">{t(changed ? 'network_changed' : 'network_built_in')}</span>}
        {network.trustedRoot !== null && <span class="tag">{t('network_own_root')}</span>}
        <span class="spacer" />
        {!editing && (
          <>
            <Button compact busy={test.busy} onClick={() => test.run(network, true)}>
              {t('network_test')}
            </Button>
            <Button compact onClick={() => setEditing(true)}>
              {t('network_edit')}
            </Button>
          </>
        )}
      </div>
      {editing ? (
        <NetworkForm
          network={network}
          builtIn={builtIn}
          others={others}
          save={save}
          cancel={() => show()}
        >
          {changed && <Button onClick={() => discard.run()}>{t('network_reset')}</Button>}
          {!builtIn && (
            <Button look="danger" onClick={() => (removing ? discard.run() : setRemoving(true))}>
              {t(removing ? 'network_remove_confirm' : 'network_remove', { name: network.name })}
            </Button>
          )}
        </NetworkForm>
      ) : (
        <dl class="endpoints small">
          <dt>{t('network_graphql')}</dt>
          <dd>{inertText(network.graphqlUrl)}</dd>
          <dt>{t('network_mvr')}</dt>
          <dd>{inertText(network.mvrUrl)}</dd>
          <dt>{t('network_chain')}</dt>
          <dd>{network.chainId ?? t('network_chain_unknown')}</dd>
        </dl>
      )}
      <div class="stack result" aria-live="polite">
        {!editing && connection?.tried === endpointsOf(network) && (
          <>
            <ConnectionResult
              network={network}
              builtIn={builtIn}
              connection={connection}
              retest={test.run}
            />
            {diagnosis && <DiagnosisResult diagnosis={diagnosis} />}
          </>
        )}
        {test.busy && <Loading>{t(connection ? 'doctor_running' : 'network_testing')}</Loading>}
      </div>
      <ErrorText error={test.error ?? discard.error} />
    </div>
  );
}

function addresses(network: Network): string {
  return [endpointsOf(network), ...network.rpcUrls].join(' ');
}
