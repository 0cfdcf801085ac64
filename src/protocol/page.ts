import type { Remark } from '../explain/rules/rule';
import type { Answer } from '../lookup/summary';
import type { UrlSubject } from '../sites/explorer-urls';
import type { NetworkHint } from '../sites/network';
import type { Verdict } from '../verify/report';
import type { BadgeStyle } from '../wording/badge-style';
import type { BadgeWords } from '../wording/badge-words';
import type { OpeningLine } from '../wording/power/opening';

export const TARGETS_IN_MESSAGE = 500;

/** Which site and network a page says it is on. The worker holds it to the sender's origin. */
export interface Where {
  /** A built-in site's ID; null on a site that the person enabled. */
  site: string | null;
  hint: NetworkHint | null;
  /** In place of a hint: a name with its version, and the ends of the ID that the page gives it. */
  printed?: { name: string; start: string; end: string } | undefined;
}

export interface PageSetup {
  network: string;
  badges: Record<Verdict, boolean>;
  words: BadgeWords;
  style: BadgeStyle;
}

export interface PageContents {
  targets: string[];
  unchecked: number;
  overLimit: number;
  subject: UrlSubject | null;
}

/** How many of a package's dependencies have each verdict. */
export type Tally = Partial<Record<Verdict, number>>;

/** What the badge script asks the worker. Each call stands alone, so the worker may stop between. */
export interface PageProtocol {
  /**
   * Null where this page gets no badges. Like `pageContents` it says all that the page shows, so
   * the later of the two is always the truth.
   */
  pageOpen(data: Where & PageContents): PageSetup | null;
  pageAnswers(data: Where & { targets: string[]; wait: boolean }): Answer[];
  pageContents(data: Where & PageContents): null;
  pageLoadCard(data: Where): null;
  /** How old it is, and how often it has changed. */
  pageHistory(data: Where & { packageId: string }): OpeningLine[];
  pageControl(data: Where & { packageId: string }): OpeningLine;
  pageCautions(data: Where & { packageId: string }): Remark[];
  pageDependencies(data: Where & { packageId: string }): Tally;
  /** `isImitated`: the target is a well-known name, and is opened on its own network. */
  pageOpenReport(data: Where & { target: string; isImitated?: boolean | undefined }): null;
}

/** What the worker tells a tab: start afresh, ask again about packages, or only show it is there. */
export type PageNotice =
  'sui-provenance:restart' | 'sui-provenance:refresh' | 'sui-provenance:ping';
