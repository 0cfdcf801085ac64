import * as v from 'valibot';
import { readDiff } from '../lookup/facts/diff';
import { readModules } from '../lookup/facts/modules';
import { readVersions } from '../lookup/facts/versions';
import type { FactsProtocol } from '../protocol/facts';
import { NetworkField, PackageRefFields } from '../protocol/fields';
import { serve } from '../protocol/serve';
import { Id } from '../sui/schemas';
import type { WorkerContext } from './context';
import { explanationHandler } from './explanation-handler';
import { readNotedAuthority } from './watch/watcher';

export function startFacts(context: WorkerContext): void {
  serve<FactsProtocol>('extension', {
    modules: {
      schema: PackageRefFields,
      handle: async ({ network, packageId, name }) =>
        readModules(await context.lookup(network), packageId, name),
    },
    versions: {
      schema: PackageRefFields,
      handle: async ({ network, packageId }) =>
        readVersions(await context.lookup(network), packageId),
    },
    authority: {
      schema: PackageRefFields,
      handle: async ({ network, packageId, name }) =>
        readNotedAuthority(await context.lookup(network), packageId, name),
    },
    diff: {
      schema: v.object({ network: NetworkField, from: Id, to: Id }),
      handle: async ({ network, from, to }) => readDiff(await context.lookup(network), from, to),
    },
    explanation: explanationHandler(context),
  });
}
