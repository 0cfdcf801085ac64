import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Base64 } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import { BACK_PAGE_INFO, BackPageInfo, connection, itemsOf } from './paging';

export const SIGNATURES = 'signatures { signatureBytes }';

/** A transaction, read as its signatures. */
export const Signatures = v.pipe(
  v.object({ signatures: v.array(v.object({ signatureBytes: v.nullable(Base64) })) }),
  v.transform(({ signatures }): Uint8Array[] =>
    signatures.flatMap(({ signatureBytes }) => (signatureBytes ? base64Bytes(signatureBytes) : [])),
  ),
);

const MAX_PAGES = 20;

/** Several, since an alias may have signed the last of them. */
const SENT = {
  name: 'SentSignatures',
  parameters: '$address: SuiAddress!, $before: String',
  selection: `transactions(last: 5, before: $before, filter: { sentAddress: $address }) {
    ${BACK_PAGE_INFO} nodes { ${SIGNATURES} } }`,
  schema: v.object({
    transactions: v.nullable(v.object({ pageInfo: BackPageInfo, nodes: v.array(Signatures) })),
  }),
};

/** The signatures on an address's latest transactions. Nodes keep this index for a few months. */
export async function fetchSentSignatures(
  graphql: GraphqlClient,
  address: string,
): Promise<Uint8Array[]> {
  const listing = connection('transactions', MAX_PAGES, async (before) => {
    return (await graphql.query(SENT, { address, before })).transactions;
  });
  return (await itemsOf(listing, 1)).flat();
}
