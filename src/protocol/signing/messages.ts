import type { Mark, Review, Shown } from '../../explain/explanation';
import type { Remark } from '../../explain/rules/rule';
import type { Grade } from '../../verify/grade';
import type { Polled } from '../long-poll';
import type { ObservedRequest } from './observed-request';

/** What every screen says of a signing request, apart from its transaction. All words are inert. */
export interface RequestHead {
  /** Differs for each request, and changes with its transaction. */
  key: string;
  /** Of the frame that made it, as the browser tells it. */
  origin: string;
  /** Milliseconds since 1970. */
  at: number;
  /** Null for a chain that is none of the settings' networks. */
  network: string | null;
  /** What the page says that the wallet answered. Null while it is open. */
  ending: 'signed' | 'rejected' | null;
  /** These three take in what kept the transaction from being read or looked up. */
  mark: Mark;
  grade: Grade;
  headline: string;
  warnings: Remark[];
  /** Why nothing was looked up. */
  unchecked: string | null;
  /** For the toolbar and for screen readers: the warnings, then the headline. */
  announcement: string;
  /** Asking again may bring more. */
  isBusy: boolean;
  isPreviewing: boolean;
}

export interface RequestView extends RequestHead {
  shown: Shown | null;
}

export interface PanelStep {
  /** The package that it calls or upgrades. */
  title: string | null;
  hasFailed: boolean;
  text: string;
  /** The function that it calls, where its code can be opened. */
  called: string | null;
  /** A part of it is not decoded, or may not be what it seems. */
  doubtful: boolean;
}

/** A page can read its panel, so this holds nothing of the watch list or of the endpoints. */
export interface PanelRequest extends RequestHead {
  review: Review | null;
  steps: PanelStep[];
  /** How many more steps there are than `steps` holds. */
  stepsLeftOut: number;
  /** Whether it brings code that can be read. An upgrade goes before a new package. */
  newCode: 'upgrade' | 'publish' | null;
  /** Some call shows parameter names, which are unsigned. */
  hasNames: boolean;
}

type After = { after: string | null };

/** What the bridge and the panel ask the worker. All are refused on a site that is not watched. */
export interface WalletPageProtocol {
  /**
   * `script` names the sender's document, so that the worker can ask whether it is still there.
   * `isCramped`: the frame is too small for a panel.
   */
  walletRequestsObserved(data: {
    requests: ObservedRequest[];
    script: string;
    isCramped: boolean;
  }): null;
  walletPageLeft(data: { script: string }): null;
  /** The requests that the sender's frame shows: the open ones, worst first, and then the others. */
  walletPanel(data: After): Polled<PanelRequest[]>;
  /** Sends the request's transaction to the node. The prediction comes with `walletPanel`. */
  walletPreview(data: { key: string }): null;
  walletOpenReport(data: { key: string; target: string }): null;
  /** Opens the function that a step calls, or with null the report of the whole transaction. */
  walletOpenCode(data: { key: string; step: number | null }): null;
}

/** What the popup asks the worker. */
export interface WalletProtocol {
  /** In the panel's order. It is never final, since another request can come. */
  signingRequests(data: { tabId: number } & After): Polled<RequestView[]>;
  /** Has the worker read them anew, after a fault. */
  rereadSigningRequests(data: { tabId: number }): null;
  previewSigningRequest(data: { tabId: number; key: string }): null;
  clearSigningRequests(data: { tabId: number }): null;
}

/** The worker asks a frame whether a script is there, or has an idle panel look again. */
export type WalletNotice = { walletScript: string } | { walletRefresh: true };
