import * as v from 'valibot';
import { fetchChainId } from '../../services/graphql';
import { Timestamp } from '../facts/graphql-fields';
import { fails, holds, note } from './finding';
import type { Probe } from './probe';

/** What the product's requests are sized for. */
const NEEDED = {
  maxQueryPayloadSize: 5000,
  maxTransactionPayloadSize: 174_763,
  maxMultiGetSize: 50,
  maxQueryNodes: 300,
  maxQueryDepth: 20,
  maxRichQueries: 5,
  versionsPage: 50,
  changesPage: 1024,
};

const LIMITS = {
  name: 'Limits',
  parameters: '',
  selection: `serviceConfig { ${Object.keys(NEEDED)
    .filter((key) => key.startsWith('max'))
    .join(' ')}
    versionsPage: maxPageSize(type: "Query", field: "packageVersions")
    changesPage: maxPageSize(type: "TransactionEffects", field: "objectChanges") }`,
  schema: v.object({ serviceConfig: v.record(v.string(), v.nullable(v.number())) }),
};

const Checkpoint = v.nullable(v.object({ timestamp: v.nullable(Timestamp) }));

const RANGES = {
  transactions: 'field: "transaction"',
  "an object's transactions": 'field: "transactions", filters: ["affectedObject"]',
  "an address's transactions": 'field: "transactions", filters: ["sentAddress"]',
  'old objects': 'field: "objectVersions"',
};

const RETENTION = {
  name: 'Retention',
  parameters: '',
  selection: `serviceConfig { ${Object.values(RANGES)
    .map((range, at) => `r${at}: availableRange(type: "Query", ${range}) { first { timestamp } }`)
    .join(' ')} }`,
  schema: v.object({ serviceConfig: v.record(v.string(), v.object({ first: Checkpoint })) }),
};

const NEWEST = {
  name: 'NewestCheckpoint',
  parameters: '',
  selection: 'checkpoint { timestamp }',
  schema: v.object({ checkpoint: v.object({ timestamp: Timestamp }) }),
};

const USUAL_LAG_MS = 120_000;

const nodeProbe: Probe = {
  id: 'node',
  title: "The node's chain",
  run: async ({ lookup }) => fetchChainId(lookup.graphql).then(() => holds()),
};

const limitsProbe: Probe = {
  id: 'limits',
  title: "The node's limits",
  after: ['node'],
  async run({ lookup }) {
    const { serviceConfig: limits } = await lookup.graphql.query(LIMITS, {});
    const low = Object.entries(NEEDED).filter(([key, needed]) => (limits[key] ?? 0) < needed);
    if (low.length === 0) return holds(`${limits.maxRichQueries} paginated fields a request`);
    return fails(
      low.map(([key, needed]) => `${key} is ${limits[key]}, under ${needed}`).join('; '),
    );
  },
};

const freshnessProbe: Probe = {
  id: 'freshness',
  title: "The node's newest checkpoint",
  after: ['node'],
  async run({ lookup }) {
    const { timestamp } = (await lookup.graphql.query(NEWEST, {})).checkpoint;
    if (Math.abs(Date.now() - timestamp) <= USUAL_LAG_MS) return holds();
    const time = new Date(timestamp).toISOString();
    return note(`It is of ${time}. The node lags, or this computer's clock is wrong.`);
  },
};

const retentionProbe: Probe = {
  id: 'retention',
  title: 'How far back the node says it goes',
  after: ['node'],
  without: 'Only the samples show what it keeps.',
  async run({ lookup }) {
    const { serviceConfig: ranges } = await lookup.graphql.query(RETENTION, {});
    const starts = Object.keys(RANGES).map((what, at) => {
      const time = ranges[`r${at}`]?.first?.timestamp;
      return `${what} ${time ? `from ${new Date(time).toISOString().slice(0, 10)}` : 'from a day that it does not say'}`;
    });
    return holds(`It has ${starts.join('; ')}.`);
  },
};

export const NODE_PROBES = [nodeProbe, limitsProbe, freshnessProbe, retentionProbe];
