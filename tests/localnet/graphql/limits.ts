import { GraphQLError, Kind, type DocumentNode, type SelectionSetNode } from 'graphql';

/** The defaults of Sui's GraphQL service, by the names that `serviceConfig` gives them. */
export const LIMITS = {
  maxQueryPayloadSize: 5000,
  maxTransactionPayloadSize: 174_763,
  maxMultiGetSize: 200,
  maxQueryNodes: 300,
  maxQueryDepth: 20,
  maxRichQueries: 21,
};

export function pageSizes(field: string) {
  const max = { objectChanges: 1024, packages: 200 }[field] ?? 50;
  return { max, usual: field === 'objectChanges' ? 50 : 20 };
}

export const refusal = (message: string, code = 'BAD_USER_INPUT') =>
  new GraphQLError(message, { extensions: { code } });

export const invalid = (message: string) => refusal(message, 'GRAPHQL_VALIDATION_FAILED');

/** Fragments count wherever they are spread. */
export function checkShape({ definitions }: DocumentNode): void {
  let nodes = 0;
  function walk(set: SelectionSetNode | undefined, depth: number) {
    for (const selection of set?.selections ?? []) {
      if (++nodes > LIMITS.maxQueryNodes) {
        throw invalid(`Query has over ${LIMITS.maxQueryNodes} nodes`);
      }
      if (depth > LIMITS.maxQueryDepth) {
        throw invalid(`Query nesting is over ${LIMITS.maxQueryDepth}`);
      }
      const target =
        selection.kind === Kind.FRAGMENT_SPREAD
          ? definitions.find((definition) => definition.name?.value === selection.name.value)
          : selection;
      walk(target.selectionSet, depth + Number(selection.kind === Kind.FIELD));
    }
  }
  for (const definition of definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION) walk(definition.selectionSet, 1);
  }
}
