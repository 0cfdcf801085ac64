import { bcs } from '@mysten/sui/bcs';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { base64Bytes } from '../base/base64';
import { readBcs } from './bounded-reader';
import { blake2b256 } from './digests';
import { checkByteCount, checkProgram } from './transaction/check-limits';

/** A Publish or Upgrade command. Its lists are in the order that the compiler gave them. */
export interface Publication {
  /** The version that an Upgrade replaces. Null for a Publish. */
  replaces: string | null;
  modules: { base64: string; bytes: Uint8Array }[];
  dependencies: string[];
}

/** Throws on bytes that are not a transaction of a known format, or are over a limit. */
export function readPublications(transactionBcs: Uint8Array): Publication[] {
  checkByteCount(transactionBcs.length);
  const program = readBcs(bcs.TransactionData, transactionBcs).value.V1.kind
    .ProgrammableTransaction;
  if (!program) return [];
  checkProgram(program.inputs, program.commands);
  return program.commands.flatMap((command) => {
    const body = command.Publish ?? command.Upgrade;
    if (!body) return [];
    return {
      replaces: command.Upgrade?.package ?? null,
      modules: body.modules.map((base64) => ({ base64, bytes: base64Bytes(base64) })),
      dependencies: body.dependencies,
    };
  });
}

/** SHA-256 of what `sui move build --dump-bytecode-as-base64` printed for this command. */
export function dumpHash({ modules, dependencies }: Publication): string {
  const parts = [
    ...modules.map(({ bytes }) => bytesToHex(blake2b256(bytes))),
    ...dependencies.map((id) => id.slice(2)),
  ];
  // Hex strings of one length sort as their bytes do.
  const digest = blake2b256(hexToBytes(parts.sort().join('')));
  const dump = { modules: modules.map(({ base64 }) => base64), dependencies, digest: [...digest] };
  return bytesToHex(sha256(utf8ToBytes(`${JSON.stringify(dump)}\n`)));
}
