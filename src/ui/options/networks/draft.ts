import { findNetwork, type Network } from '../../../sites/network';
import { isEndpoint, typedUrl, webOrigin } from '../../../storage/settings/addresses';
import { NETWORK_NAME } from '../../../storage/settings/schema';
import { t } from '../text';

/** A network as it stands in the form. */
export type Draft = Omit<Network, 'rpcUrls'> & { rpcUrls: string };

export type DraftErrors = Partial<Record<keyof Draft, string>>;

export const BLANK: Draft = {
  name: '',
  graphqlUrl: '',
  mvrUrl: '',
  trustedRoot: null,
  chainId: null,
  rpcUrls: '',
};

export function draftOf(network: Network): Draft {
  return { ...network, rpcUrls: network.rpcUrls.join(' ') };
}

/** Tidies what was typed, and says what is wrong with each field. */
export function readDraft(
  draft: Draft,
  others: Network[],
): { network: Network; errors: DraftErrors } {
  const network: Network = {
    ...draft,
    name: draft.name.trim().toLowerCase(),
    graphqlUrl: typedUrl(draft.graphqlUrl),
    mvrUrl: typedUrl(draft.mvrUrl).replace(/\/+$/, ''),
    rpcUrls: [
      ...new Set(
        draft.rpcUrls
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(typedUrl),
      ),
    ],
  };
  const errors: DraftErrors = {};
  if (!NETWORK_NAME.test(network.name)) errors.name = t('network_name_invalid');
  if (others.some(({ name }) => name === network.name)) errors.name = t('network_name_taken');
  for (const field of ['graphqlUrl', 'mvrUrl'] as const) {
    if (!isEndpoint(network[field])) errors[field] = t('endpoint_invalid');
  }
  for (const url of network.rpcUrls) {
    const owner = findNetwork(others, { rpcUrl: url });
    if (!webOrigin(url)) errors.rpcUrls = t('network_node_invalid', { url });
    else if (owner) errors.rpcUrls = t('network_node_taken', { url, network: owner.name });
  }
  return { network, errors };
}
