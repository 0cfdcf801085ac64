import { normalizeSuiAddress } from '@mysten/sui/utils';
import { renderDisplay, type Value } from '../chain/display';
import type { Field } from '../chain/layouts';
import { COIN, objectDigest, type Owner, type StoredObject } from '../chain/records';
import { frameworkName, optionOf } from '../chain/values';
import type { View } from '../chain/view';
import { disassemble } from './modules';

export const onePage = (data: unknown[]) => ({ data, nextCursor: null, hasNextPage: false });

/** JSON-RPC shortens the framework's addresses and puts a space after a comma. */
export const rpcType = (type: string) =>
  type.replace(/0x0{63}([123])::/g, '0x$1::').replace(/,\s*/g, ', ');

export function rpcOwner({ AddressOwner, ObjectOwner, Shared }: Owner) {
  if (Shared) return { Shared: { initial_shared_version: Number(Shared.initialSharedVersion) } };
  return AddressOwner ? { AddressOwner } : ObjectOwner ? { ObjectOwner } : 'Immutable';
}

function rpcValue({ layout, json }: Value) {
  const inner = optionOf(layout);
  if (inner) return json === null ? null : rpcValue({ layout: inner, json });
  if (frameworkName(layout) === 'object::UID') return { id: json };
  if (layout.type === 'vector<u8>') return [...Buffer.from(json, 'base64')];
  if (typeof json !== 'object') return json;
  if (layout.element) return json.map((item) => rpcValue({ layout: layout.element!, json: item }));
  const variant = layout.variants?.find(({ name }) => name === json['@variant']);
  const field = ({ name, layout }: Field) => [name, rpcValue({ layout, json: json[name] })];
  const fields = Object.fromEntries((variant ?? layout).fields!.map(field));
  return { type: rpcType(layout.type), variant: variant?.name, fields };
}

function describe(view: View, object: StoredObject) {
  const { id, version, move, previousTransaction } = object;
  const common = {
    objectId: id,
    version: String(version),
    digest: objectDigest(object),
    owner: rpcOwner(object.owner),
    previousTransaction,
    storageRebate: '2964000',
  };
  if (!move) {
    const modules = [...object.package!.moduleMap].map(([name, b]) => [name, disassemble(b)]);
    const content = { dataType: 'package', disassembled: Object.fromEntries(modules) };
    return { ...common, type: 'package', content };
  }
  const value = { layout: view.chain.layout(move.type), json: move.json() };
  const hasPublicTransfer = move.hasPublicTransfer();
  return {
    ...common,
    type: rpcType(move.type),
    content: { dataType: 'moveObject', hasPublicTransfer, ...rpcValue(value) },
    display: { data: renderDisplay(view, value)?.output ?? null, error: null },
  };
}

export function objectMethods(view: View) {
  function getObject(id: string) {
    const object = view.object(normalizeSuiAddress(id));
    if (!object) return { error: { code: 'notExists', object_id: id } };
    return { data: describe(view, object) };
  }
  return {
    sui_getObject: getObject,
    sui_multiGetObjects: (ids: string[]) => ids.map(getObject),
    suix_getOwnedObjects: (owner: string, query) =>
      onePage(
        view
          .liveObjects()
          .filter((o) => o.owner.AddressOwner === owner && !o.move!.type.startsWith(COIN))
          .filter(() => !query?.filter?.MatchAny && !query?.filter?.StructType)
          .slice(0, 50)
          .map(({ id }) => getObject(id)),
      ),
    suix_getDynamicFields: () => onePage([]),
    suix_resolveNameServiceNames: () => onePage([]),
    suix_resolveNameServiceAddress: () => null,
    suix_getAllBalances: () => [],
    suix_getStakes: () => [],
    suix_getCoinMetadata(type: string) {
      const symbol = type.split('::').at(-1);
      return { decimals: 9, name: symbol, symbol, description: '', iconUrl: null, id: null };
    },
  };
}
