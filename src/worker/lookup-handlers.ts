import * as v from 'valibot';
import { parseEvidenceFile } from '../explain/evidence';
import { diagnose, DIAGNOSIS_MS } from '../lookup/doctor/diagnose';
import { parseQuery } from '../lookup/query/parse-query';
import { requireNetwork, resolveQuery } from '../lookup/query/resolve-query';
import { suggestNames } from '../lookup/query/suggest-names';
import { summaryOf } from '../lookup/summary';
import { testConnection } from '../lookup/test-connection';
import { explainFile } from '../lookup/transaction/explain-file';
import { NetworkField, PackageRefFields, Targets } from '../protocol/fields';
import type { LookupProtocol } from '../protocol/lookup';
import { serve } from '../protocol/serve';
import { pinnedTrust } from '../provenance/sigstore/pinned-root';
import { parseTrust } from '../provenance/sigstore/trust';
import { createHttp } from '../services/http';
import { fetchPublicRoot } from '../services/tuf/fetch-public-root';
import { findNetwork } from '../sites/network';
import { tokenToSend } from '../storage/github-token';
import { NetworkSchema } from '../storage/settings/schema';
import { watchChanges } from '../storage/watch-list/store';
import { verify } from '../verify/verify';
import { trustOf, type WorkerContext } from './context';
import { refreshTabs } from './tabs/notify';

const Typed = v.object({ network: NetworkField, text: v.string() });

export function startLookups(context: WorkerContext): void {
  serve<LookupProtocol>('extension', {
    resolve: {
      schema: Typed,
      async handle({ network, text }) {
        const query = parseQuery(text);
        const { name } = requireNetwork(
          (await context.settings()).networks,
          query.network ?? { name: network },
        );
        return resolveQuery(query, await context.lookup(name));
      },
    },
    suggest: {
      schema: Typed,
      handle: async ({ network, text }) => suggestNames(await context.lookup(network), text),
    },
    report: {
      schema: v.object({ ...PackageRefFields.entries, refresh: v.optional(v.boolean()) }),
      async handle({ network, packageId, ...options }) {
        const checked = await (await context.lookup(network)).check(packageId, options);
        return {
          ...checked,
          changes: await watchChanges(summaryOf(checked.report, checked.checkedAt)),
        };
      },
    },
    evidence: {
      schema: PackageRefFields,
      handle: async ({ network, packageId, name }) =>
        (await context.lookup(network)).evidence(packageId, { name }),
    },
    checkEvidence: {
      schema: v.object({ text: v.string() }),
      async handle({ text }) {
        const evidence = parseEvidenceFile(text);
        const root = findNetwork((await context.settings()).networks, {
          name: evidence.network,
        })?.trustedRoot;
        const trust = root ? parseTrust(root, 'custom') : pinnedTrust();
        if ('evidenceVersion' in evidence) return verify(evidence, trust);
        const { transaction, review } = (await explainFile(evidence, trust)).explanation;
        return { transaction, review };
      },
    },
    answers: {
      schema: v.object({ network: NetworkField, targets: Targets, wait: v.boolean() }),
      handle: ({ network, targets, wait }) => context.answers(network, targets, wait),
    },
    testConnection: {
      schema: NetworkSchema,
      handle: (network) => testConnection(createHttp({ retries: 0 }), network),
    },
    diagnose: {
      schema: NetworkSchema,
      async handle(network) {
        const http = createHttp({ retries: 1, signal: AbortSignal.timeout(DIAGNOSIS_MS) });
        return diagnose({
          network,
          http,
          trust: trustOf(network),
          updateRoot: network.trustedRoot === null ? () => fetchPublicRoot(http) : null,
          token: await tokenToSend(),
          blockLists: (await context.settings()).blockLists === true,
        });
      },
    },
    cacheSize: { schema: v.null(), handle: () => context.cache.size() },
    clearCache: {
      schema: v.null(),
      async handle() {
        await context.clearCache();
        await refreshTabs();
        return null;
      },
    },
  });
}
