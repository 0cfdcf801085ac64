import type { Github } from '../../services/github/client';
import type { Http } from '../../services/http';
import type { ChainPackage } from '../../services/sui-packages';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import type { Result } from './finding';

/** A public package that the requests are tried on. */
export interface Sample extends ChainPackage {
  packageId: string;
  /** Null for a well-known package, which is not looked up by name. */
  name: string | null;
}

/** A sample whose transaction the node has. */
export interface Published extends Sample {
  digest: string;
  transaction: Transaction & { sender: string };
}

/** What the probes share. Earlier ones fill in what later ones work on. */
export interface Examination {
  lookup: Lookup;
  http: Http;
  github: Github;
  /** Null where the network has a root of its own, which is never updated. */
  updateRoot: (() => Promise<unknown>) | null;
  blockLists: boolean;
  /** IDs that this network must have. */
  known: string[];
  names: string[];
  samples: Sample[];
  published: Published | null;
}

export interface Probe {
  id: string;
  title: string;
  /** The probes that must not have failed. Without a service, each request would wait in vain. */
  after?: string[];
  /** What is lost if it fails, where the rest of the product goes on. A failure is then a note. */
  without?: string;
  run(examination: Examination): Promise<Result>;
}
