import { mayHoldSecret } from '../../sui/secrets/secret';
import type { Lookup } from '../lookup';
import type { NameSuggestion } from '../views';

const SUGGESTIONS = 8;

/** Names like the text. What looks like an ID, a URL, a key or a phrase is never sent. */
export async function suggestNames(
  { mvr, network }: Lookup,
  text: string,
): Promise<NameSuggestion[]> {
  if (mayHoldSecret(text)) return [];
  const search = text
    .trim()
    .toLowerCase()
    .replace(/^([a-z0-9-]+)\.sui(?=\/|$)/, '@$1')
    .replace(/^([^/]+\/[^/]+)\/\d*$/, '$1');
  if (!/^[a-z0-9_@./-]{2,80}$/.test(search) || /^0x|^suipriv|[a-z0-9]{32}|\.[a-z]+\//.test(search))
    return [];

  const { data } = await mvr.search({ search, limit: 2 * SUGGESTIONS });
  return data
    .filter((row) => network.name !== 'mainnet' || row.mainnet_package_info_id !== null)
    .filter((row) => network.name !== 'testnet' || row.testnet_package_info_id !== null)
    .sort((a, b) => Number(b.name.includes(search)) - Number(a.name.includes(search)))
    .slice(0, SUGGESTIONS)
    .map(({ name, metadata }) => ({
      name,
      description: metadata?.description?.slice(0, 200) || null,
    }));
}
