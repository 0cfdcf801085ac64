import type { Statement } from '../../provenance/statement';
import { dumpHash, type Publication } from '../../sui/publication';
import { failed, type Outcome } from '../outcome';

/** A subject, whatever its name, equals the hash of the command's dump. */
export function checkBytecode({ subjects }: Statement, publications: Publication[]): Outcome<null> {
  const hashes = publications.map(dumpHash);
  const signed = hashes.find((hash) => subjects.includes(hash));
  if (signed) return { value: null, detail: `The code hashes to ${signed}, which was signed.` };
  return failed('bytecode', `The code hashes to ${hashes[0]}, which was not signed.`);
}
