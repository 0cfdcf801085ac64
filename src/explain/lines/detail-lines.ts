import { groupsOf } from '../../base/groups';
import { shortId } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import type { Chain } from '../chain/chain';
import { accessIn } from '../ledger/entries';
import { isEmpty } from '../ledger/holding';
import type { Ledger } from '../ledger/ledger';
import { isReach } from '../ledger/movements';
import type { Parties } from '../ledger/parties';
import type { Line } from './line';
import type { Voice } from './voice';

/** The most that the fee can be, and whose transaction it is. */
export function feeAndAccount(chain: Chain, parties: Parties, voice: Voice): Line[] {
  const { budget } = chain.transaction.gas;
  const { signer, gasOwner } = parties;
  const payer = gasOwner === signer ? 'own' : 'sponsored';
  const values = {
    budget: voice.names.amount(SUI_TYPE, budget ?? 0n),
    owner: voice.address(gasOwner),
  };
  const fee = voice.line('note', budget === null ? `gas_open_${payer}` : `gas_${payer}`, values);
  if (signer === null) return [fee, voice.line('note', 'account_unknown')];
  return [fee, voice.line('note', 'account', { address: [{ text: signer, style: 'address' }] })];
}

/** Each call, with all that it is given but shared objects. */
export function reachLines({ entries }: Ledger, voice: Voice): Line[] {
  const given = entries.filter((entry) => isReach(entry) && !isEmpty(entry.asset));
  const groups = groupsOf(given, (it) => [
    it.call?.target,
    it.call?.module,
    it.call?.function,
    accessIn(it),
  ]);
  return groups.flatMap(([first, all]) => {
    if (!first.call) return [];
    const assets = voice.assets(
      all.map(({ asset }) => asset),
      Infinity,
    );
    return voice.line('plain', `reach_${accessIn(first)}`, {
      call: voice.call(first.call),
      assets,
    });
  });
}

export function inputLines({ inputs, evidence }: Chain, voice: Voice): Line[] {
  return [...inputs.values()].map(({ id, type, owner, isCoin, coinType, amount }) => {
    const { names } = voice;
    const what = isCoin
      ? names.amount(coinType, amount ?? 0n)
      : names.object({ objectId: id, type, coinType, amount });
    const lacksId = amount !== null || Boolean(evidence.objectNames?.[id]);
    const assets = [...voice.list([what]), { text: lacksId ? ` ${shortId(id)}` : '' }];
    if (owner?.kind === 'address')
      return voice.line('plain', 'input_owned', { assets, owner: voice.address(owner.id) });
    return voice.line('plain', `input_${owner?.kind ?? 'object'}`, { assets });
  });
}
