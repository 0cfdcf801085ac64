import * as v from 'valibot';
import { LIST_LIFETIME_MS } from '../lookup/cautions/block-lists';
import { screen } from '../lookup/cautions/find-listed';
import { readCoin } from '../lookup/coins/read-coin';
import { NetworkField } from '../protocol/fields';
import type { PowerProtocol } from '../protocol/power';
import { serve } from '../protocol/serve';
import { Id } from '../sui/schemas';
import { TypeText } from '../sui/values/type-schemas';
import type { WorkerContext } from './context';

const Label = v.nullish(v.object({ symbol: v.string(), name: v.string() }));

const Subjects = v.object({
  network: NetworkField,
  packages: v.array(
    v.object({ packageId: Id, originalId: v.nullish(Id), name: v.nullish(v.string()) }),
  ),
  coins: v.array(v.object({ type: v.string(), label: Label })),
});

export function startPower({ lookup, blockLists }: WorkerContext): void {
  serve<PowerProtocol>('extension', {
    coin: {
      schema: v.object({ network: NetworkField, type: TypeText }),
      handle: async ({ network, type }) => readCoin((await lookup(network)).graphql, type),
    },
    cautions: {
      schema: Subjects,
      handle: async (subjects) => screen(await blockLists(), subjects),
    },
    blockLists: {
      schema: v.object({ force: v.boolean() }),
      handle: async ({ force }) =>
        (await blockLists())?.refresh(force ? 0 : LIST_LIFETIME_MS) ?? [],
    },
  });
}
