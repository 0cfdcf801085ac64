// Plain JSON from the worker. Types are spelled in full, and are inert. Any other text is a
// stranger's.

import type { Failure } from '../../base/errors';
import type { Owner } from '../../sui/owner';

export interface ObjectView {
  objectId: string;
  version: number;
  /** Each address in it is the version that first defined that datatype. */
  type: string;
  /** Null for a kind of owner that is newer than this code. */
  owner: Owner | null;
  /** Base64. The page decodes it: as a tree it could be a thousand times the size. */
  bcs: string;
  /** As the node gave it, for `decodeFields`. Null where the node could not work it out. */
  layout: unknown;
}

export interface TypeDefinition {
  /** Each address in it is the version that first defined that datatype. */
  type: string;
  /** The outermost struct or enum, from the bytecode. */
  declaration: string | Failure;
}

export interface RenderedKey {
  key: string;
  /** Null with no `error` where a V2 template found nothing to show. */
  value: string | null;
  error: string | null;
}

export interface Templates {
  version: 1 | 2;
  /** The Display object that holds them. */
  objectId: string;
  entries: [key: string, template: string][];
  /** V1 allows a type several. The node renders whichever was last applied, which it does not tell. */
  several: boolean;
}

export interface CoinClaims {
  name: string | null;
  symbol: string | null;
  description: string | null;
  iconUrl: string | null;
  decimals: number | null;
}
