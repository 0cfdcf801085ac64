import type { PackageRef } from '../lookup/views';
import type { NamedBack } from '../rebuild/named-back';
import type { RebuildReport } from '../rebuild/report';
import type { Background } from '../rebuild/task';
import type { Linkage } from '../sui/package';
import type { CodeProof } from '../verify/report';
import { client } from './channel';

interface Target {
  network: string;
  packageId: string;
}

export interface RebuildInput extends Background {
  /** The network and node that served the package. A mark holds for these alone. */
  endpoint: string;
  mvrUrl: string;
  /** Base64, by name. */
  modules: [string, string][];
  linkage: Linkage[];
  code: CodeProof;
}

export interface RebuildMark {
  report: RebuildReport;
  /** Milliseconds since 1970. */
  builtAt: number;
}

/** The rebuild itself runs in a page's Web Worker. The service worker keeps what it reproduced. */
export interface RebuildProtocol {
  rebuildInput(data: Target): RebuildInput;
  namedBack(data: PackageRef): NamedBack | null;
  rebuildMark(data: Target): RebuildMark | null;
  keepRebuild(data: { endpoint: string; report: RebuildReport }): null;
  forgetRebuild(data: Target): null;
}

export const askRebuild = client<RebuildProtocol>();
