import type {
  CoinClaims,
  ObjectView,
  RenderedKey,
  Templates,
  TypeDefinition,
} from '../lookup/objects/views';
import { client } from './channel';

export interface ObjectRef {
  network: string;
  objectId: string;
}

export interface TypeRef {
  network: string;
  type: string;
}

/** What our own pages ask about objects and types. Each throws a `Fault` or an `InputError`. */
export interface InspectProtocol {
  object(data: ObjectRef): ObjectView;
  /** Null for an object whose type has no templates. */
  display(data: ObjectRef): RenderedKey[] | null;
  /** Takes a type as a person wrote it. The two after it take the type that it gives. */
  typeDefinition(data: TypeRef): TypeDefinition;
  templates(data: TypeRef): Templates | null;
  coinClaims(data: TypeRef): CoinClaims | null;
}

export const askInspect = client<InspectProtocol>();
