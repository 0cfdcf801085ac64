import * as v from 'valibot';
import { readCoinClaims, readDisplay, readTemplates } from '../lookup/objects/read-display';
import { readObject } from '../lookup/objects/read-object';
import { readType } from '../lookup/objects/read-type';
import { NetworkField } from '../protocol/fields';
import type { InspectProtocol } from '../protocol/inspect';
import { serve } from '../protocol/serve';
import { Id } from '../sui/schemas';
import { TypeText } from '../sui/values/type-schemas';
import type { WorkerContext } from './context';

const OfObject = v.object({ network: NetworkField, objectId: Id });
const OfType = v.object({ network: NetworkField, type: TypeText });

/** The worker only fetches. Fields and metadata are decoded in the page that shows them. */
export function startInspect({ lookup }: WorkerContext): void {
  serve<InspectProtocol>('extension', {
    object: {
      schema: OfObject,
      handle: async ({ network, objectId }) => readObject(await lookup(network), objectId),
    },
    display: {
      schema: OfObject,
      handle: async ({ network, objectId }) => readDisplay(await lookup(network), objectId),
    },
    typeDefinition: {
      schema: v.object({ network: NetworkField, type: v.string() }),
      handle: async ({ network, type }) => readType(await lookup(network), type),
    },
    templates: {
      schema: OfType,
      handle: async ({ network, type }) => readTemplates(await lookup(network), type),
    },
    coinClaims: {
      schema: OfType,
      handle: async ({ network, type }) => readCoinClaims(await lookup(network), type),
    },
  });
}
