import { buildSchema, execute, getNamedType, parse, validate } from 'graphql';
import type { GraphQLError, GraphQLResolveInfo } from 'graphql';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../chain/records';
import type { View } from '../chain/view';
import { parseJson, plainText, type Exchange, type Reply } from '../http/exchange';
import { shortPageSize, type ActiveFault } from '../http/faults';
import { readArguments } from './arguments';
import { checkShape, invalid, LIMITS, refusal } from './limits';
import { queryNode } from './query';

const SDL = '../../../node_modules/@mysten/sui/src/graphql/generated/schema.graphql';
const schema = once(() =>
  buildSchema(readFileSync(join(import.meta.dirname, SDL), 'utf8'), { assumeValid: true }),
);

const USUAL_FAILING_FIELDS = [
  'asMovePackage',
  'contents',
  'objectBcs',
  'objectChanges',
  'packageVersions',
  'transactionBcs',
];

export const graphqlOperation = (body: string): string =>
  /\bquery\s+(\w+)/.exec(parseJson(body)?.query)?.[1] ?? '';

export async function answerGraphql(request: Exchange, view: View, faults: ActiveFault[]) {
  if (request.method !== 'POST') return plainText('', 405);
  const body = parseJson(request.body);
  if (typeof body?.query !== 'string') return plainText('Invalid request', 400);
  const failing = faults.flatMap((f) =>
    f.kind === 'partial' ? (f.fields ?? USUAL_FAILING_FIELDS) : [],
  );
  const newerOwners = faults.flatMap((f) => (f.kind === 'newer-owner' ? f.id : []));
  const context = { failing, newerOwners, shortPages: shortPageSize(faults), paginated: 0 };

  const result = await run(body, Buffer.byteLength(request.body), view, context).catch((error) => ({
    errors: [error],
  }));
  const errors = result.errors?.map(withCode);
  request.errors.push(...(errors ?? []).map(({ message }) => message));
  return { json: { data: result.data ?? null, errors } } satisfies Reply;
}

async function run({ query, variables, operationName }, whole: number, view: View, context) {
  // A transaction to simulate has a limit of its own.
  const simulated = query.includes('simulateTransaction') ? variables?.transaction : undefined;
  const payload = Buffer.byteLength(JSON.stringify(simulated) ?? '');
  if (payload > LIMITS.maxTransactionPayloadSize)
    throw invalid(`Transaction too large: ${payload}B.`);
  const size = whole - payload;
  if (size > LIMITS.maxQueryPayloadSize) {
    throw invalid(
      `Query part too large: ${size}B. It must be ${LIMITS.maxQueryPayloadSize}B or fewer.`,
    );
  }
  const document = parse(query);
  const errors = validate(schema(), document);
  if (errors.length > 0) return { errors };
  checkShape(document);
  return execute({
    schema: schema(),
    document,
    operationName,
    variableValues: variables,
    rootValue: queryNode(view),
    contextValue: context,
    fieldResolver: resolveField,
  });
}

function resolveField(node, given, context, info: GraphQLResolveInfo) {
  const { fieldName, parentType, returnType } = info;
  // A null here would pass for an honest answer.
  if (!(fieldName in node)) throw new Error(`The localnet has no ${parentType}.${fieldName} yet`);
  if (context.failing.includes(fieldName)) throw new Error(`Failed to fetch ${fieldName}`);
  const args = readArguments(parentType.getFields()[fieldName].args, given);
  if (args.keys?.length > LIMITS.maxMultiGetSize) {
    throw invalid(`Too many keys for multi-get: ${args.keys.length} > ${LIMITS.maxMultiGetSize}`);
  }
  const isPaginated = getNamedType(returnType).name.endsWith('Connection');
  if (isPaginated && ++context.paginated > LIMITS.maxRichQueries) {
    const message = `Exceeded the maximum number (${LIMITS.maxRichQueries}) of paginated fields`;
    throw refusal(message, 'RESOURCE_EXHAUSTED');
  }
  const value = node[fieldName];
  return typeof value === 'function' ? value(args, context, info) : value;
}

function withCode({ message, locations, path, extensions }: GraphQLError) {
  const early = message.startsWith('Syntax') ? 'GRAPHQL_PARSE_FAILED' : 'GRAPHQL_VALIDATION_FAILED';
  const code = extensions?.code ?? (path ? 'INTERNAL_SERVER_ERROR' : early);
  return { message, locations, path, extensions: { code } };
}
