import { base58, hex } from '@scure/base';
import * as v from 'valibot';
import { Fault, InputError } from '../base/errors';
import { isDigest } from '../sui/digests';
import type { Http, Reply } from './http';
import { expectJson, expectShape } from './json-reply';

export interface Operation<Data> {
  name: string;
  /** Variable definitions without the brackets: `$id: SuiAddress!`. */
  parameters: string;
  /** The top-level fields without the braces. The client adds `chainIdentifier`. */
  selection: string;
  /** Definitions of the fragments that `selection` spreads. */
  fragments?: string;
  schema: v.GenericSchema<unknown, Data>;
  /** An error under a field of such a name leaves it null. Any other error fails the request. */
  optionalField?: string | string[];
  /** The node judges the variables. Its "no" is then a `Refusal`, and is not asked for again. */
  mayBeRefused?: boolean;
}

/** The node understood the request, and says what is wrong with it. */
export class Refusal extends InputError {}

export interface GraphqlClient {
  /** Retries within the rate limit, checks the chain and the reply's shape, and throws a `Fault`. */
  query<Data>(operation: Operation<Data>, variables: Record<string, unknown>): Promise<Data>;
}

const SERVICE = 'The Sui node';

const Envelope = v.object({
  data: v.optional(v.unknown()),
  errors: v.nullish(
    v.array(
      v.object({
        message: v.string(),
        path: v.nullish(v.array(v.unknown())),
        extensions: v.optional(v.unknown()),
      }),
    ),
  ),
});

// The query asks for more than this node allows at once, and would do so again.
const Exhausted = v.object({ code: v.literal('RESOURCE_EXHAUSTED') });
const BadInput = v.object({ code: v.literal('BAD_USER_INPUT') });

/** The first four bytes of the genesis digest, in hex, which is also how older nodes give it. */
export const ChainId = v.pipe(
  v.string(),
  v.transform((text) => (isDigest(text) ? hex.encode(base58.decode(text).slice(0, 4)) : text)),
);

const WithChain = v.object({ chainIdentifier: ChainId });

/** Every query also asks which chain answers, so that a wrong endpoint costs no request to catch. */
export function createGraphqlClient(
  http: Http,
  network: { name: string; graphqlUrl: string; chainId: string | null },
): GraphqlClient {
  function read<Data>(operation: Operation<Data>, reply: Reply): Data {
    const { data, errors } = expectJson(SERVICE, Envelope, reply);
    const optional = [operation.optionalField ?? []].flat();
    const error = errors?.find(({ path }) => !optional.some((field) => path?.includes(field)));
    if (error) {
      if (operation.mayBeRefused && v.is(BadInput, error.extensions))
        throw new Refusal(`${SERVICE} refuses the transaction: ${error.message.slice(0, 300)}`);
      const reason = v.is(Exhausted, error.extensions) ? 'too-large' : 'network';
      throw new Fault(reason, `${SERVICE} reported: ${error.message.slice(0, 200)}`);
    }
    const chain = expectShape(SERVICE, WithChain, data).chainIdentifier.slice(0, 64);
    if (network.chainId !== null && chain !== network.chainId) {
      const expected = `${network.name} (${network.chainId})`;
      throw new Fault('inconsistent-data', `${SERVICE} serves chain ${chain}, not ${expected}.`);
    }
    return expectShape(SERVICE, operation.schema, data);
  }

  return {
    query(operation, variables) {
      const { name, parameters, selection, fragments = '' } = operation;
      const head = parameters ? `${name}(${parameters})` : name;
      // Requests are limited to 5,000 bytes, variables included.
      const query = `query ${head} { chainIdentifier ${selection} }${fragments}`.replace(
        /\s+/g,
        ' ',
      );
      return http({
        service: SERVICE,
        url: network.graphqlUrl,
        json: { operationName: name, query, variables },
        read: (reply) => read(operation, reply),
      });
    },
  };
}

export async function fetchChainId(graphql: GraphqlClient): Promise<string> {
  const operation = { name: 'Chain', parameters: '', selection: '', schema: WithChain };
  return (await graphql.query(operation, {})).chainIdentifier;
}
