import { base64 } from '@scure/base';
import * as v from 'valibot';
import { NetworkField } from '../protocol/fields';
import type { RebuildProtocol } from '../protocol/rebuild';
import { serve } from '../protocol/serve';
import { ReproducedReport } from '../rebuild/report-schema';
import { endpointOf } from '../storage/rebuild-marks';
import { Id } from '../sui/schemas';
import type { WorkerContext } from './context';
import { refreshTabs } from './tabs/notify';

const Target = v.object({ network: NetworkField, packageId: Id });

export function startRebuild({ lookup, rebuilds }: WorkerContext): void {
  const endpoint = async (network: string) => endpointOf((await lookup(network)).network);

  serve<RebuildProtocol>('extension', {
    rebuildInput: {
      schema: Target,
      async handle({ network, packageId }) {
        const found = await lookup(network);
        const { modules, linkage, code } = await found.movePackage(packageId);
        return {
          endpoint: endpointOf(found.network),
          modules: [...modules].map(([name, bytes]) => [name, base64.encode(bytes)]),
          linkage,
          code,
        };
      },
    },
    rebuildMark: {
      schema: Target,
      handle: async ({ network, packageId }) => rebuilds.get(await endpoint(network), packageId),
    },
    keepRebuild: {
      schema: v.object({ endpoint: v.string(), report: ReproducedReport }),
      async handle(data) {
        await rebuilds.keep(data.endpoint, data.report);
        await refreshTabs();
        return null;
      },
    },
    forgetRebuild: {
      schema: Target,
      async handle({ network, packageId }) {
        await rebuilds.forget(await endpoint(network), packageId);
        await refreshTabs();
        return null;
      },
    },
  });
}
