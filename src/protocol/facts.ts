import type { AuthorityView } from '../lookup/authority/views';
import type { DiffView, ModulesView, VersionsView } from '../lookup/facts/views';
import type { Outcome, TransactionView } from '../lookup/transaction/views';
import type { PackageRef } from '../lookup/views';
import { client } from './channel';

/** What our own pages ask about code and transactions. Each throws a `Fault` or an `InputError`. */
export interface FactsProtocol {
  modules(data: PackageRef): ModulesView;
  /** Dates only: each version's verdict comes from `answers`. */
  versions(data: PackageRef): VersionsView;
  authority(data: PackageRef): AuthorityView;
  /** `from` and `to` are package IDs of one lineage, in either order. */
  diff(data: { network: string; from: string; to: string }): DiffView;
  /** `input` is a digest, or a transaction as Base64, hex or JSON. */
  transaction(data: { network: string; input: string }): TransactionView;
  /** Sends a transaction that has not run to the node, for its prediction. */
  preview(data: { network: string; input: string }): Outcome;
}

export const askFacts = client<FactsProtocol>();
