import { InputError } from '../../base/errors';
import type { Lookup } from '../../lookup/lookup';
import type { Where } from '../../protocol/page';
import { BUILT_IN_NETWORKS, type NetworkHint } from '../../sites/network';
import { normalizeId } from '../../sui/ids';
import { parseName } from '../../sui/names';
import { keepRecent } from './keep-recent';

type Printed = NonNullable<Where['printed']>;

/**
 * Finds the public network on which a name has the ID that a page prints for it. Null if it has on
 * none, or if the shortened ID fits two packages. A service's fault rejects.
 */
export function printedNetworkFinder(
  lookupOf: (network: string) => Promise<Lookup>,
): (printed: Printed) => Promise<NetworkHint | null> {
  const recent = keepRecent<NetworkHint | null>((hint) => hint !== null);

  async function idOn(network: string, name: string): Promise<string | null> {
    try {
      return await (await lookupOf(network)).resolveName(name);
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  async function find({ name, start, end }: Printed): Promise<NetworkHint | null> {
    if (!parseName(name)?.version) return null;
    const fits = (id: string | null): boolean =>
      end
        ? Boolean(id?.startsWith(start, 2) && id.endsWith(end))
        : !!id && id === normalizeId(`0x${start}`);
    const found = await Promise.all(
      BUILT_IN_NETWORKS.map(async (it) => ({ network: it.name, id: await idOn(it.name, name) })),
    );
    const [first, ...others] = found.filter(({ id }) => fits(id));
    return first && others.every(({ id }) => id === first.id) ? { name: first.network } : null;
  }

  return (printed) => recent(JSON.stringify(printed), () => find(printed));
}
