import { deriveDynamicFieldID } from '@mysten/sui/utils';
import { balanceOf } from '../chain/balances';
import { suinsName } from '../chain/suins';
import type { View } from '../chain/view';
import { connection } from './connection';
import { dynamicFieldNode, objectNode } from './object';

/** The fields that addresses and objects share. */
export function addressNode(view: View, address: string) {
  const dynamicField = ({ type, bcs }) => {
    const id = deriveDynamicFieldID(address, type, Buffer.from(bcs, 'base64'));
    return dynamicFieldNode(view, view.object(id));
  };
  return {
    address,
    asObject: () => objectNode(view, view.object(address)),
    defaultNameRecord() {
      const domain = suinsName(view.chain, address);
      return domain && { domain };
    },
    multiGetBalances: ({ keys }) => keys.map((type) => balanceOf(view, address, type)),
    dynamicField: ({ name }) => dynamicField(name),
    multiGetDynamicFields: ({ keys }) => keys.map(dynamicField),
    dynamicFields: connection(
      () => view.children(address).filter(({ move }) => move?.type.includes('::dynamic_field::')),
      (field) => dynamicFieldNode(view, field),
    ),
  };
}
