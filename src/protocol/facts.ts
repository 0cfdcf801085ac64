import type { Shown } from '../explain/explanation';
import type { AuthorityView } from '../lookup/authority/views';
import type { ModulesView, VersionsView } from '../lookup/facts/views';
import type { PackageRef } from '../lookup/views';
import type { DiffView } from '../sui/bytecode/diff-types';
import { client } from './channel';
import type { Polled } from './long-poll';

export interface ExplanationRequest {
  /** Names one screen's reading. Another name has everything read anew. */
  viewer: string;
  network: string;
  /** A digest, or a transaction as Base64, hex or JSON. */
  input: string;
  /** How often the person has asked for a preview. Each time sends the transaction to the node. */
  previews: number;
  after: string | null;
}

/** What our own pages ask about code and transactions. Each throws a `Fault` or an `InputError`. */
export interface FactsProtocol {
  modules(data: PackageRef): ModulesView;
  /** Dates only: each version's verdict comes from `answers`. */
  versions(data: PackageRef): VersionsView;
  authority(data: PackageRef): AuthorityView;
  /** `from` and `to` are package IDs of one lineage, in either order. */
  diff(data: { network: string; from: string; to: string }): DiffView;
  /** Each better explanation, as it comes. */
  explanation(data: ExplanationRequest): Polled<Shown & { isPreviewing: boolean }>;
}

export const askFacts = client<FactsProtocol>();
