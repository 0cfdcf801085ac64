import type { UrlSubject } from '../sites/explorer-urls';
import { client } from './channel';

/** What the badge script found in one tab. It holds no verdicts: ask `answers` for those. */
export interface TabView {
  /** `unsupported`: no badge script runs there. `off`: the site is switched off in the options. */
  status: 'unsupported' | 'off' | 'unknown-network' | 'active';
  /** A built-in site's title, or the host of a site that the person enabled. */
  site: string | null;
  /** The tab's web origin, where the browser tells it, for "enable on this site". */
  origin: string | null;
  /** The name of one of the settings' networks, when `active`. */
  network: string | null;
  /** Full IDs and MVR names that are or may be packages, each once. */
  targets: string[];
  /** IDs of which a fault kept us from learning whether they are packages. Not in `targets`. */
  unchecked: number;
  /** IDs that were not looked up because the page has too many. */
  overLimit: number;
  /** What the tab's URL is about. Never an account. */
  subject: UrlSubject | null;
}

export interface TabProtocol {
  /** Cheap: ask again every second or so to follow a page that is still loading. */
  tab(data: { tabId: number }): TabView;
}

export const askTab = client<TabProtocol>();
