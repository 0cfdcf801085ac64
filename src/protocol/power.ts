import type { ListStatus } from '../lookup/cautions/block-lists';
import type { Caution } from '../lookup/cautions/cautions';
import type { Subjects } from '../lookup/cautions/subjects';
import type { CoinView } from '../lookup/coins/views';
import { client } from './channel';
import type { TypeRef } from './inspect';

export interface CautionsView {
  cautions: Caution[];
  /** The block lists that are switched on, and of which there is no copy to check against. */
  missing: string[];
}

/** What our own pages ask about coins, look-alikes and block lists. */
export interface PowerProtocol {
  /** Throws a `Fault` or an `InputError`. */
  coin(data: TypeRef): CoinView;
  cautions(data: Subjects): CautionsView;
  /** Waits for any download that is due, or with `force` for all. Empty while they are off. */
  blockLists(data: { force: boolean }): ListStatus[];
}

export const askPower = client<PowerProtocol>();
