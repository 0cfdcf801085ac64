import { Transaction } from '@mysten/sui/transactions';
import { deriveObjectID, fromHex } from '@mysten/sui/utils';
import type { World } from '../world';

/** Has the address send a transaction that carries these signatures, in Base64. */
export function sendSigned({ chain }: World, sender: string, signatures: string[]): void {
  const tx = new Transaction();
  tx.transferObjects([tx.gas], sender);
  chain.transactions.get(chain.execute(tx, sender))!.signatures = signatures;
}

/** `aliases` are all who may sign for the address. Without itself among them, its own key is dropped. */
export function setAliases(world: World, address: string, aliases: string[]): void {
  world.addObject({
    id: deriveObjectID('0xa', '0x2::address_alias::AliasKey', fromHex(address)),
    type: '0x2::address_alias::AddressAliases',
    value: { aliases: { contents: aliases } },
    owner: { ConsensusAddressOwner: { startVersion: 1, owner: address } },
  });
}
