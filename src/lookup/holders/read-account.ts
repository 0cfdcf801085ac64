import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault, failureOf } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import { LIVE, LiveNode, liveObject } from '../../services/held-objects';
import { fetchSentSignatures } from '../../services/signatures';
import { fetchSuinsNames } from '../../services/suins-names';
import { aliasesId, NO_ALIASES, parseAliases } from '../../sui/accounts/aliases';
import { isKeyless } from '../../sui/accounts/keyless';
import { signerOf, type Signer } from '../../sui/accounts/signer';
import { parseMoveObject } from '../../sui/move-object';
import type { AddressHolder } from './views';
import { wrapperOf } from './wrapper';

const ACCOUNT_OBJECTS = {
  name: 'AccountObjects',
  parameters: '$aliases: SuiAddress!, $address: SuiAddress!',
  selection: `aliases: object(address: $aliases) { ${LIVE} } itself: object(address: $address) { ${LIVE} }`,
  schema: v.object({ aliases: v.nullable(LiveNode), itself: v.nullable(LiveNode) }),
};

/**
 * What stands behind an address, in one round trip. A part that fails says why and hides no other.
 * `seen` are signatures that may be its own.
 */
export async function readAccount(
  graphql: GraphqlClient,
  address: string,
  seen: Uint8Array[] = [],
): Promise<AddressHolder> {
  const problems: AddressHolder['problems'] = {};
  const blank: AddressHolder = {
    kind: 'address',
    address,
    signer: { scheme: 'unknown' },
    keyless: false,
    aliases: null,
    name: null,
    wrapper: null,
    problems,
  };
  if (isKeyless(address)) return { ...blank, keyless: true, aliases: NO_ALIASES };

  const [signer, objects, names] = await Promise.all([
    readSigner(graphql, address, seen).catch(failureOf),
    readObjects(graphql, address).catch(failureOf),
    fetchSuinsNames(graphql, [address]),
  ]);
  if ('problem' in signer) problems.signer = signer.problem;
  if ('problem' in objects) problems.aliases = objects.problem;
  if (names.fault !== null) problems.name = names.fault.message;
  return {
    ...blank,
    ...('problem' in signer ? {} : { signer }),
    ...('problem' in objects ? {} : objects),
    name: names.found[address] ?? null,
  };
}

async function readSigner(
  graphql: GraphqlClient,
  address: string,
  seen: Uint8Array[],
): Promise<Signer> {
  const known = signerOf(address, seen);
  if (known.scheme !== 'unknown') return known;
  return signerOf(address, await fetchSentSignatures(graphql, address));
}

async function readObjects(
  graphql: GraphqlClient,
  address: string,
): Promise<Pick<AddressHolder, 'aliases' | 'wrapper' | 'keyless'>> {
  const id = aliasesId(address);
  const { aliases, itself } = await graphql.query(ACCOUNT_OBJECTS, { aliases: id, address });
  if ((aliases?.address ?? id) !== id || (itself?.address ?? address) !== address) {
    throw new Fault('inconsistent-data', `The Sui node returned another object for ${address}.`);
  }
  const [set, object] = [aliases && liveObject(aliases), itself && liveObject(itself)];
  return {
    aliases: set ? parseAliases(address, set.contents) : NO_ALIASES,
    // Anyone can send a cap to a well-known object, whose rules are not about that cap.
    wrapper: object && { ...wrapperOf(object), rule: null },
    // An object can take what is sent to its ID. A package cannot, and no key has that ID.
    keyless: itself !== null && isPackage(itself.objectBcs),
  };
}

function isPackage(objectBcs: string): boolean {
  return parseMoveObject(base64Bytes(objectBcs)) === null;
}
