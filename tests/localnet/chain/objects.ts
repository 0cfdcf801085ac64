import { Transaction } from '@mysten/sui/transactions';
import type { Chain } from './chain';
import { displayId } from './display';
import type { Draft, NewObject } from './draft';
import { addressOf } from './hashes';
import { vecMap } from './values';

/** The account that sends transactions and owns objects unless a test names another. */
export const ACCOUNT = addressOf('account');

type Build = (tx: Transaction) => void;

function built(build: Build): Transaction {
  const tx = new Transaction();
  build(tx);
  return tx;
}

export function objectActions(chain: Chain) {
  /** Runs a transaction of the SDK's builder, in which `tx.object(id)` needs no version. */
  const execute = (build: Build, write?: (draft: Draft) => void): string =>
    chain.execute(built(build), ACCOUNT, write);

  /** The type must be of a package on the chain, since its bytecode gives the layout. */
  function addObject(object: Omit<NewObject, 'owner'> & Partial<NewObject>): string {
    let id = '';
    execute(
      (tx) => tx.transferObjects([tx.gas], ACCOUNT),
      (draft) => (id = draft.create({ owner: { AddressOwner: ACCOUNT }, ...object })),
    );
    // Fields that do not fit the type should fail here, and not in a later query.
    chain.live(id).bytes();
    return id;
  }

  return {
    execute,
    addObject,
    unsigned: (build: Build): Uint8Array => chain.build(built(build), ACCOUNT).build(),

    updateObject: (id: string, value: object): string =>
      execute(
        (tx) => tx.object(id),
        (draft) => draft.update(id, { value }),
      ),

    setCoinMetadata: (type: string, { iconUrl = null, ...fields }): string =>
      addObject({
        type: `0x2::coin::CoinMetadata<${type}>`,
        value: { decimals: 9, description: '', ...fields, icon_url: iconUrl },
        owner: { Immutable: true },
      }),

    setDisplay(type: string, templates: Record<string, string>, version: 1 | 2 = 2): string {
      const value = { fields: vecMap(templates), version: 1, cap_id: null };
      if (version === 1) return addObject({ type: `0x2::display::Display<${type}>`, value });
      const id = displayId(chain.layout(type).type);
      const display = `0x2::display_registry::Display<${type}>`;
      return addObject({ id, type: display, value, owner: 'shared' });
    },
  };
}
