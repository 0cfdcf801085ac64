import * as v from 'valibot';
import { Fault, InputError } from '../../src/base/errors';
import { decodeText, parseJsonText } from '../../src/base/text-file';
import { outlineTransaction } from '../../src/lookup/transaction/outline';
import { readTransaction } from '../../src/lookup/transaction/read-transaction';
import { parseBytesText } from '../../src/metadata/bytes-text';
import { decodeBytes } from '../../src/metadata/decode';
import { BuildError } from '../../src/rebuild/build-error';
import { readLock } from '../../src/rebuild/resolve/lock';
import { parseManifest, requirements } from '../../src/rebuild/resolve/manifest';
import { expectJson } from '../../src/services/json-reply';
import { SettingsSchema } from '../../src/storage/settings/schema';
import { parseVersioned } from '../../src/storage/settings/versioned';
import { parsePackage } from '../../src/sui/package';
import { readPublications } from '../../src/sui/publication';
import { looksLikeTransaction } from '../../src/sui/transaction/looks-like-transaction';
import { evidenceText, parseEvidence } from '../../src/verify/evidence';
import { ID, list, moduleOfFunctions, times } from './inputs';

const text = (bytes) => decodeText(bytes, 'The file');

/** A lookup in which every ID is one package of 140 modules. */
function largePackage() {
  const module = (at) => [`m${at}`, moduleOfFunctions(`m${at}`, 20, list(4, [3]), list(20, [2]))];
  const stored = { id: ID, version: 1, modules: new Map(times(140, module)), linkage: [] };
  return { network: { name: 'local' }, movePackage: async () => stored };
}

/** Each takes a file's bytes the way that the product does. */
export const READERS = {
  transaction(bytes) {
    looksLikeTransaction(text(bytes));
    return outlineTransaction('local', text(bytes));
  },
  upgrades: (bytes) => readTransaction(largePackage(), text(bytes)),
  publications: readPublications,
  object: parsePackage,
  evidence: (bytes) => evidenceText(parseEvidence(text(bytes))),
  settings(bytes) {
    const format = { title: 'It', versionKey: 'settingsVersion', version: 1 };
    const json = parseJsonText(text(bytes), 'The file');
    const { problem } = parseVersioned({ ...format, schema: SettingsSchema }, json);
    if (problem) throw new InputError(problem.message);
  },
  reply: (body) => expectJson('The node', v.array(v.object({})), { status: 200, body }),
  manifest: (bytes) => requirements(parseManifest(text(bytes), 'app'), 'mainnet', 'app'),
  lock: (bytes) => readLock({ 'Move.lock': text(bytes), 'Published.toml': text(bytes) }),
  metadata: (bytes) => decodeBytes(bytes),
  typedBytes: (bytes) => parseBytesText(text(bytes)),
};

/** `read`, or the message of one of our own errors. Any other error is thrown on. */
export async function outcomeOf(read): Promise<string> {
  try {
    await read();
    return 'read';
  } catch (error) {
    if ([InputError, Fault, BuildError].some((own) => error instanceof own)) return error.message;
    throw error;
  }
}
