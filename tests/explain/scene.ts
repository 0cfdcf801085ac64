// A wallet and a stranger's package as evidence, so that a test needs no network.

import { bcs, TypeTagSerializer } from '@mysten/sui/bcs';
import { Inputs, Transaction, TransactionDataBuilder } from '@mysten/sui/transactions';
import { explain } from '../../src/explain/explain';
import { NOTHING_ASKED } from '../../src/explain/inquiry';
import { wholeText } from '../../src/explain/lines/line';
import { fullId } from '../../src/sui/ids';
import { compile } from '../localnet/build/compiler';
import { packageFiles } from '../localnet/build/sources';
import { Chain } from '../localnet/chain/chain';
import { addressOf, base64, digestOf } from '../localnet/chain/hashes';
import { canonicalType } from '../localnet/chain/layouts';
import { installFramework } from '../localnet/chain/packages';
import { objectBytes, SUI } from '../localnet/chain/records';

export { SUI };
export const [ME, THEM, APP] = ['me', 'them', 'app'].map(addressOf);
export const TIDE = `${APP}::m::TIDE`;
export const NFT = `${APP}::m::Nft`;
export const sui = (amount: number): bigint => BigInt(Math.round(amount * 1e9));

const SOURCE = `module app::m;
use sui::coin::Coin;
use sui::kiosk::{Kiosk, KioskOwnerCap};
use sui::sui::SUI;

public struct TIDE has drop {}
public struct Nft has key, store { id: UID }
public struct AdminCap has key, store { id: UID }
public struct WithdrawCap has key, store { id: UID }
public struct Pool has key { id: UID, funds: sui::balance::Balance<SUI> }
public struct Account has key { id: UID, owner: address, funds: sui::balance::Balance<SUI> }
public struct Swapped has copy, drop { amount: u64, memo: std::string::String }

public fun swap(_: &mut Pool, _: Coin<SUI>): Coin<TIDE> { abort 0 }
public fun swap_back(_: &mut Pool, _: Coin<TIDE>): Coin<SUI> { abort 0 }
public fun swap_with_fee(_: &mut Pool, _: Coin<SUI>): (Coin<TIDE>, Coin<TIDE>) { abort 0 }
public fun order(_: &mut Pool, _: &mut Account) { abort 0 }
public fun claim(_: &mut Kiosk, _: &KioskOwnerCap) { abort 0 }
public fun grant(_: &AdminCap): WithdrawCap { abort 0 }
public fun take<T: key>(_: T) { abort 0 }
public fun change<T: key>(_: &mut T) { abort 0 }
public fun read<T: key>(_: &T) { abort 0 }
public fun redirect(_: &mut Coin<TIDE>, _: &mut address) { abort 0 }
public fun inspect(_: &Coin<TIDE>, _: address) { abort 0 }
public fun pick(): address { abort 0 }`;

const chain = new Chain(digestOf('Genesis', Buffer.of()));
await installFramework(chain);
const dump = await compile(packageFiles({ name: 'app', modules: { 'm.move': SOURCE } }));
chain.atGenesis((draft) => draft.addPackage(dump, { id: APP }));
export const PACKAGE = base64(chain.live(APP).bytes());

export const SHARED = { Shared: { initialSharedVersion: '1' } };
export const u64 = (amount) => bcs.u64().serialize(amount).toBytes();
export const address = (id: string) => bcs.Address.serialize(id).toBytes();

/** One version of an object. `fields` are the bytes after its ID. */
export function objectOf(
  id: string,
  type: string,
  fields: Uint8Array[] = [],
  owner: object = { AddressOwner: ME },
  version = 1,
) {
  const contents = () => Buffer.concat([address(id), ...fields]);
  const move = { type: canonicalType(type), contents, hasPublicTransfer: () => true };
  const object = { id, version, owner, previousTransaction: chain.genesisDigest, move };
  const bytes = objectBytes(object);
  return { ...object, bytes: () => bytes };
}

const all = new Map();

/** Adds an object that transactions can use, and gives its ID. */
export function add(label: string, type: string, fields?: Uint8Array[], owner?: object): string {
  const id = addressOf(label);
  all.set(id, objectOf(id, type, fields, owner));
  return id;
}

export const stored = (id: string) => all.get(id);

export const coinOf = (label: string, type: string, amount: bigint, owner?: object) =>
  add(label, `0x2::coin::Coin<${type}>`, [u64(amount)], owner);

export const kioskFields = (items: number) => [
  u64(0),
  address(ME),
  bcs.u32().serialize(items).toBytes(),
  Uint8Array.of(0),
];

const kiosk = add('kiosk', '0x2::kiosk::Kiosk', kioskFields(1), SHARED);

/** All are the signer's, but for the shared ones and `theirGas`. */
export const O = {
  gas: coinOf('gas', SUI, sui(50)),
  theirGas: coinOf('their gas', SUI, sui(100), { AddressOwner: THEM }),
  coin: coinOf('coin', TIDE, 100n),
  sharedCoin: coinOf('shared coin', TIDE, 1n, SHARED),
  nft: add('nft', NFT),
  otherNft: add('other nft', NFT),
  adminCap: add('admin cap', `${APP}::m::AdminCap`),
  upgradeCap: add('upgrade cap', '0x2::package::UpgradeCap'),
  treasury: add('treasury', `0x2::coin::TreasuryCap<${TIDE}>`),
  stake: add('stake', '0x3::staking_pool::StakedSui', [address(APP), u64(1), u64(sui(30))]),
  pool: add('pool', `${APP}::m::Pool`, [u64(sui(1000))], SHARED),
  account: add('account', `${APP}::m::Account`, [address(ME), u64(sui(8))], SHARED),
  kiosk,
  kioskCap: add('kiosk cap', '0x2::kiosk::KioskOwnerCap', [address(kiosk)]),
  aliases: add('aliases', '0x2::address_alias::AddressAliases', [
    bcs.vector(bcs.Address).serialize([ME, THEM]).toBytes(),
  ]),
};

export function referenceTo(objectId: string) {
  return { objectId, version: '1', digest: digestOf('Object', all.get(objectId).bytes()) };
}

function resolved(input) {
  const objectId = input.UnresolvedObject?.objectId;
  if (!all.has(objectId)) return input;
  if (!all.get(objectId).owner.Shared) return Inputs.ObjectRef(referenceTo(objectId));
  return Inputs.SharedObjectRef({ objectId, initialSharedVersion: 1, mutable: true });
}

/** A bare name is a function of the stranger's module. A string argument is an object's ID. */
function caller(tx: Transaction) {
  return (target: string, given = [], ...typeArguments: string[]) =>
    tx.moveCall({
      target: target.includes('::') ? target : `${APP}::m::${target}`,
      arguments: given.map((it) => (typeof it === 'string' ? tx.object(it) : it)),
      typeArguments: typeArguments.map((type) =>
        TypeTagSerializer.tagToString(TypeTagSerializer.parseFromStr(type, true)),
      ),
    });
}

export type Build = (tx: Transaction, call: ReturnType<typeof caller>) => unknown;

/** Everything that could be read of a transaction. It is bytes where it can be, and else JSON. */
export function evidenceOf(build: Build, changes = {}) {
  const tx = new Transaction();
  tx.setSender(ME);
  tx.setGasPrice(750);
  tx.setGasBudget(sui(0.01));
  tx.setGasPayment([referenceTo(O.gas)]);
  build(tx, caller(tx));
  const data = { ...tx.getData(), inputs: tx.getData().inputs.map(resolved) };
  const isWhole = !data.commands.some((it) => it.$Intent) && !data.inputs.some(isUnresolved);
  const used = [...data.gasData.payment, ...data.inputs.flatMap(referencesIn)];
  return {
    transactionEvidenceVersion: 1,
    network: 'mainnet',
    transaction: isWhole
      ? base64(TransactionDataBuilder.restore(data).build())
      : JSON.stringify(data, (_, it) => (typeof it === 'bigint' ? String(it) : it)),
    objects: [
      PACKAGE,
      ...used.flatMap(({ objectId }) =>
        all.has(objectId) ? base64(stored(objectId).bytes()) : [],
      ),
    ],
    balances: { [SUI]: String(sui(50)), [TIDE]: '100' },
    coins: { [TIDE]: { symbol: 'TIDE', name: 'Tide', decimals: 0 } },
    ...changes,
  };
}

const isUnresolved = (input) => input.UnresolvedObject !== undefined;
const referencesIn = ({ Object: it }) => (it ? (it.ImmOrOwnedObject ?? it.SharedObject) : []);

/** The explanation, with its remarks as codes and its lines as text. */
export function explainedFrom(evidence, inquiry = {}) {
  const { transaction, review, verdict } = explain(evidence, { ...NOTHING_ASKED, ...inquiry });
  const text = (lines) => lines.map(wholeText).join('\n').replaceAll('\u00a0', ' ');
  const { warnings, notices } = transaction;
  return {
    ...transaction,
    review,
    verdict,
    codes: [...new Set(warnings.map(({ code }) => code))],
    noticeCodes: notices.map(({ code }) => code),
    remarks: [...warnings, ...notices]
      .map(({ detail }) => detail.replaceAll('\u00a0', ' '))
      .join('\n'),
    lead: text(review.lead),
    caveats: text(review.caveats),
    terms: text(review.terms),
    result: text(review.outcome?.own ?? []),
    elsewhere: text(review.outcome?.others ?? []),
    events: text(review.outcome?.events ?? []),
  };
}

export const explained = (build: Build, changes = {}, inquiry = {}) =>
  explainedFrom(evidenceOf(build, changes), inquiry);

export const ZERO = fullId('0');
