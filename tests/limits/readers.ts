import * as v from 'valibot';
import { Fault, InputError } from '../../src/base/errors';
import { decodeText, parseJsonText } from '../../src/base/text-file';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { explain } from '../../src/explain/explain';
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
import { evidenceText } from '../../src/verify/evidence';
import { outline } from '../support/explained';
import { ID, list, moduleOfFunctions, packageObject, times, transactionEvidence } from './inputs';

const text = (bytes) => decodeText(bytes, 'The file');

function largePackage() {
  const module = (at) => [`m${at}`, moduleOfFunctions(`m${at}`, 20, list(4, [3]), list(20, [2]))];
  return packageObject(ID, times(140, module));
}

/** Each takes a file's bytes the way that the product does. */
export const READERS = {
  transaction(bytes) {
    looksLikeTransaction(text(bytes));
    return outline(text(bytes));
  },
  upgrades: (bytes) =>
    explain(transactionEvidence({ transaction: text(bytes), objects: [largePackage()] })),
  transactionEvidence(bytes) {
    const evidence = parseEvidenceFile(text(bytes));
    // Damage can take the version away, and it is then read as a package's evidence.
    return 'transaction' in evidence && JSON.stringify(explain(evidence));
  },
  publications: readPublications,
  object: parsePackage,
  evidence: (bytes) => evidenceText(parseEvidenceFile(text(bytes))),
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
