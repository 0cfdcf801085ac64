import { base64 } from '@scure/base';
import * as v from 'valibot';
import { NetworkField, PackageRefFields } from '../protocol/fields';
import type { RebuildProtocol } from '../protocol/rebuild';
import { serve } from '../protocol/serve';
import { readBackground, readChainId } from '../rebuild/background';
import { readNamedBack } from '../rebuild/named-back';
import { ReproducedReport } from '../rebuild/report-schema';
import { createGithub } from '../services/github/client';
import { tokenToSend } from '../storage/github-token';
import { endpointOf } from '../storage/rebuild-marks';
import { Id } from '../sui/schemas';
import type { WorkerContext } from './context';
import { refreshTabs } from './tabs/notify';

const Target = v.object({ network: NetworkField, packageId: Id });

export function startRebuild({ lookup, rebuilds, http, cache, settings }: WorkerContext): void {
  const endpoint = async (network: string) => endpointOf((await lookup(network)).network);

  serve<RebuildProtocol>('extension', {
    rebuildInput: {
      schema: Target,
      async handle({ network, packageId }) {
        const found = await lookup(network);
        const { modules, linkage, code } = await found.movePackage(packageId);
        return {
          ...(await readBackground(found, packageId)),
          endpoint: endpointOf(found.network),
          mvrUrl: found.network.mvrUrl,
          modules: [...modules].map(([name, bytes]) => [name, base64.encode(bytes)]),
          linkage,
          code,
        };
      },
    },
    namedBack: {
      schema: PackageRefFields,
      async handle({ network, packageId, name }) {
        const [found, { cacheMinutes }] = [await lookup(network), await settings()];
        return readNamedBack(await found.evidence(packageId, { name }), {
          github: createGithub(http, await tokenToSend()),
          store: cache,
          chainId: await readChainId(found),
          notBefore: Date.now() - cacheMinutes * 60_000,
        });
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
