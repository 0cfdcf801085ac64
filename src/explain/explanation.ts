// Plain JSON. IDs and types are full, and amounts are decimal strings in a coin's smallest unit.

import type { Grade } from '../verify/grade';
import type { TransactionVerdict } from '../verify/transaction-verdict';
import type { CoinMetadata } from './evidence';
import type { Reach, Send } from './ledger/movements';
import type { Line } from './lines/line';
import type { OutcomeLines } from './lines/outcome-lines';
import type { Effects } from './outcome/effects';
import type { PackageLine } from './packages/package-lines';
import type { UsedPackages } from './packages/used-packages';
import type { Remark } from './rules/rule';
import type { Subjects } from './rules/subject-rules';
import type { CommandView } from './steps/views';
import type { UnreadPart } from './unread';

/** An object that a transaction takes in. */
export interface InputView {
  type: string;
  /** An address, `shared` or `immutable`. `other`: another object, or a newer kind of owner. */
  owner: string;
  /** These two are null unless it is a coin. */
  coinType: string | null;
  amount: string | null;
  /** What its creator calls it: a stranger's text. */
  name: string | null;
}

/** What a transaction did, or what the node predicts that it would do. */
export type Outcome =
  (Effects & Pick<TransactionView, 'coins'>) | { status: 'unavailable'; problem: string };

/** What `check --json` prints as `transaction`. A `problem` in it can name an endpoint. */
export interface TransactionView extends UsedPackages {
  network: string;
  /** Null unless the whole `TransactionData` is known. */
  digest: string | null;
  sender: string | null;
  /** Who "you" is: the account that was asked to sign, else the sender. */
  signer: string | null;
  /** For a transaction of Sui itself, its kind, such as `ChangeEpoch`. It has no commands. */
  systemKind: string | null;
  /** `pasted`: not looked for on the chain. `executed`: on the chain, outcome not known. */
  status: 'pasted' | 'success' | 'failure' | 'executed';
  /** Milliseconds since 1970. */
  executedAt: number | null;
  /** The lead lines, the weightiest first. */
  summary: string[];
  /** True only if all that it can do to the signer's assets, in their wallet or held for them, is known. */
  settled: boolean;
  warnings: Remark[];
  notices: Remark[];
  /** What is missing, and could have raised a warning. */
  unread: UnreadPart[];
  /** The block lists that were asked for, and of which there is no copy. */
  missingBlockLists: string[];
  /** A field is null where it is left to the wallet. With no coins, the address's balance pays. */
  gas: {
    owner: string | null;
    budget: string | null;
    price: string | null;
    payment: string[] | null;
  };
  sends: Send[];
  reach: Reach[];
  /** False where a command or an argument cannot be read, and could move more. */
  followed: boolean;
  /** The inputs and gas coins that were read, by ID. */
  objects: Record<string, InputView>;
  objectsState: 'reading' | 'read' | 'not-asked';
  /** Why some objects, balances, decimals or names are missing. */
  objectsProblem: string | null;
  /** By coin type. Like `names`, a stranger's claim. */
  coins: Record<string, CoinMetadata>;
  /** SuiNS names, by address. */
  names: Record<string, string>;
  preview: Outcome | null;
  effects: Outcome | null;
  commands: CommandView[];
}

/** What stands for a whole transaction on the toolbar. Null: it has nothing to mark. */
export type Mark = Grade | 'warned' | null;

/** All that a screen says of a transaction, in inert words. A web page may read it. */
export interface Review {
  mark: Mark;
  grade: Grade;
  /** What decided the grade, in one sentence. */
  headline: string;
  /** The same, with the normal case of no provenance cut short. */
  shortHeadline: string;
  /** Whether asking the services again could bring what is missing. */
  mayRecover: boolean;
  warnings: Remark[];
  /** Those that the lead does not say already. */
  notices: Remark[];
  /** What the signer gives and gets. */
  lead: Line[];
  /** What qualifies the lead. */
  caveats: Line[];
  /** The fee, and the account. */
  terms: Line[];
  outcome: (OutcomeLines & { isPreview: boolean; isAvailable: boolean }) | null;
  reach: Line[];
  inputs: Line[];
  packages: PackageLine[];
  dependencies: PackageLine[];
}

/** What the transaction brings up, about which more can be read. */
export interface Mentions extends Subjects {
  /** Objects that it names by their IDs alone, such as a kiosk's items. */
  items: string[];
  addresses: string[];
  /** The coin types that it spends of the signer's. */
  spent: string[];
}

/** What a screen is sent. */
export type Shown = Pick<Explanation, 'transaction' | 'review'>;

export interface Explanation {
  verdict: TransactionVerdict;
  transaction: TransactionView;
  review: Review;
  mentions: Mentions;
}
