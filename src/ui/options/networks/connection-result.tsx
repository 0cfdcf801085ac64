import type { VNode } from 'preact';
import { inertText } from '../../../base/inert-text';
import type { Network } from '../../../sites/network';
import { requestHosts } from '../../../storage/permissions/site-switches';
import { Button } from '../../kit/button';
import { Icon } from '../../kit/icon';
import { Notice } from '../../kit/notice';
import { useAction } from '../../kit/use-action';
import { ErrorText } from '../error-text';
import { hostList } from '../permission-notice';
import { requireGrant } from '../require-grant';
import { t } from '../text';
import { setChain, type Connection } from './connection';

interface Props {
  network: Network;
  builtIn: boolean;
  connection: Connection;
  retest(network: Network): void;
}

export function ConnectionResult({ network, builtIn, connection, retest }: Props): VNode {
  const { graphql, mvr, withheld } = connection;
  const allow = useAction(async () => {
    await requireGrant(requestHosts(withheld));
    retest(network);
  });
  // A local network starts a new chain whenever it is reset.
  const newChain = !builtIn && !graphql.ok && graphql.chainId;
  const adopt = useAction(async (chainId: string) => {
    await setChain(network, chainId);
    retest({ ...network, chainId });
  });
  return (
    <>
      <ul class="plain-list outcomes small">
        <Outcome service={t('network_graphql')} {...graphql} />
        <Outcome service={t('network_mvr')} {...mvr} />
      </ul>
      {withheld.length > 0 && (
        <Notice
          tone="warn"
          action={
            <Button compact busy={allow.busy} onClick={() => allow.run()}>
              {t('access_allow')}
            </Button>
          }
        >
          {t('network_withheld', { hosts: hostList(withheld) })}
        </Notice>
      )}
      {newChain && (
        <Notice
          tone="warn"
          action={
            <Button compact onClick={() => adopt.run(newChain)}>
              {t('network_adopt', { chain: inertText(newChain) })}
            </Button>
          }
        >
          {t('network_new_chain')}
        </Notice>
      )}
      <ErrorText error={allow.error ?? adopt.error} />
    </>
  );
}

function Outcome({ service, ok, detail }: { service: string; ok: boolean; detail: string }): VNode {
  return (
    <li data-ok={String(ok)}>
      <Icon name={ok ? 'success' : 'error'} />
      <span>
        <strong>{t(ok ? 'network_works' : 'network_fails', { service })}</strong>{' '}
        {!ok && inertText(detail)}
      </span>
    </li>
  );
}
