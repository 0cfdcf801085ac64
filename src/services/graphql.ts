import type * as v from 'valibot';

export interface Operation<Data> {
  name: string;
  /** Variable definitions without the brackets: `$id: SuiAddress!`. */
  parameters: string;
  /** The top-level fields without the braces. The client adds `chainIdentifier`. */
  selection: string;
  schema: v.GenericSchema<unknown, Data>;
}

export interface GraphqlClient {
  /** Retries within the rate limit, checks the chain and the reply's shape, and throws a `Fault`. */
  query<Data>(operation: Operation<Data>, variables: Record<string, unknown>): Promise<Data>;
}
