import type { Subjects } from '../explain/rules/subject-rules';
import type { ListStatus } from '../lookup/cautions/block-lists';
import type { Screening } from '../lookup/cautions/find-listed';
import type { CoinView } from '../lookup/coins/views';
import { client } from './channel';
import type { TypeRef } from './inspect';

/** What our own pages ask about coins, look-alikes and block lists. */
export interface PowerProtocol {
  /** Throws a `Fault` or an `InputError`. */
  coin(data: TypeRef): CoinView;
  cautions(data: Subjects): Screening;
  /** Waits for any download that is due, or with `force` for all. Empty while they are off. */
  blockLists(data: { force: boolean }): ListStatus[];
}

export const askPower = client<PowerProtocol>();
