import type { TransactionView } from '../../lookup/transaction/views';
import type { Grade } from '../../verify/grade';
import type { Reason } from '../../verify/report';
import type { Role, TransactionVerdict } from '../../verify/transaction-verdict';
import type { Alert } from '../../wording/movements/alerts';
import type { Line } from '../../wording/movements/line';
import type { ObservedRequest } from './observed-request';

/** Why a request has no transaction to show. `flood`: its page sent too many. */
export type RequestGap = 'waiting' | 'unreadable' | 'too-large' | 'flood';

export interface RequestHead {
  /** Differs for each request, and changes with its transaction. */
  key: string;
  /** Of the frame that made it, as the browser tells it. */
  origin: string;
  /** Milliseconds since 1970. */
  at: number;
  /** As the page gave it: a stranger's text. */
  chain: string | null;
  /** Null for a chain that is none of the settings' networks. */
  network: string | null;
  gap: RequestGap | null;
  /** What is wrong with an `unreadable` transaction. It can quote a stranger's text. */
  cause: string | null;
  /** The page says that the wallet has refused it. */
  rejected: boolean;
}

export interface RequestView extends RequestHead {
  transaction: TransactionView | null;
  /** The transaction is still an outline, with its arguments as bytes. */
  decoding: boolean;
  previewing: boolean;
}

/** What a request moves, in words. */
export interface PanelSummary {
  alerts: Alert[];
  lines: Line[];
  reach: Line[];
  preview: Line[];
  previewState: 'impossible' | 'offered' | 'running' | 'shown' | 'failed';
}

/** A page can read its panel, so this holds nothing of the watch list or of the endpoints. */
export interface PanelPackage {
  /** A full ID, or an MVR name that is not resolved. */
  target: string;
  role: Role;
  /** `unchecked`: the chain is unknown. */
  state: Grade | 'not-package' | 'unchecked';
  reason: Reason | null;
  packageId: string | null;
  name: string | null;
  version: number | null;
  latestVersion: number | null;
  repository: string | null;
  customRoot: boolean;
  /** When the verdict was reached, only if that is longer ago than the cache's lifetime. */
  staleSince: number | null;
}

export interface PanelStep {
  /** The package that it calls or upgrades, as in `PanelPackage`. */
  target: string | null;
  /** Inert. */
  text: string;
  /** The function that it calls, where its code can be opened. */
  called: string | null;
  /** A part of it is not decoded, or may not be what it seems. */
  doubtful: boolean;
}

export interface PanelRequest extends RequestHead {
  answer: TransactionVerdict;
  summary: PanelSummary;
  /** Worst first, like `dependencies`. */
  packages: PanelPackage[];
  dependencies: PanelPackage[];
  steps: PanelStep[];
  /** How many more steps there are than `steps` holds. */
  stepsLeftOut: number;
  /** Whether it brings code that can be read. An upgrade goes before a new package. */
  newCode: 'upgrade' | 'publish' | null;
  /** Some step, shown or left out, is `doubtful`. */
  hasDoubts: boolean;
  /** Some call shows parameter names, which are unsigned. */
  hasNames: boolean;
  /** False where a step could call a package that is not listed. */
  complete: boolean;
  /** False while asking again may bring more. */
  settled: boolean;
}

/** What the bridge and the panel ask the worker. All are refused on a site that is not watched. */
export interface WalletPageProtocol {
  /** `script` names the sender's document, so that the worker can ask whether it is still there. */
  walletRequestObserved(data: ObservedRequest & { script: string }): null;
  /** The requests of the sender's origin in its tab, newest first. */
  walletPanel(data: null): PanelRequest[];
  /** Sends the request's transaction to the node. The prediction comes with `walletPanel`. */
  walletPreview(data: { key: string }): null;
  walletOpenReport(data: { key: string; target: string }): null;
  /** Opens the function that a step calls, or with null the report of the whole transaction. */
  walletOpenCode(data: { key: string; step: number | null }): null;
}

/** What the popup asks the worker. */
export interface WalletProtocol {
  /** Newest first. Cheap: ask again to follow them. */
  signingRequests(data: { tabId: number }): RequestView[];
  /** Has the worker read them anew, after a fault. */
  rereadSigningRequests(data: { tabId: number }): null;
  previewSigningRequest(data: { tabId: number; key: string }): null;
  clearSigningRequests(data: { tabId: number }): null;
}

/** The worker asks a frame whether a script is there, or has its panel look again. */
export type WalletNotice = { walletScript: string } | { walletRefresh: true };
