import { base64Bytes } from '../../base/base64';
import { LIMITS } from '../../base/limits';
import { joinChunks } from '../../provenance/chunks';
import type { Claim } from '../../provenance/claim';
import { readBundle, type SigstoreBundle } from '../../provenance/sigstore/bundle';
import { failed, unavailable, type Outcome } from '../outcome';

/** The chunks join into a JSON Lines file. Each line is judged apart. */
export function bundleLines(claim: Claim): Outcome<string[]> {
  const joined = joinChunks(claim.metadata, claim.bundlePrefix);
  if ('problem' in joined) {
    const { problem, detail } = joined;
    return problem === 'malformed' ? failed(problem, detail) : unavailable(problem, detail);
  }
  let file: string;
  try {
    file = new TextDecoder().decode(base64Bytes(joined.text));
  } catch {
    return failed('malformed', 'The joined chunks are not Base64.');
  }
  const lines = file.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) return failed('malformed', 'The joined chunks are empty.');
  if (lines.length > LIMITS.bundlesInFile) {
    return unavailable('too-large', `There are more than ${LIMITS.bundlesInFile} bundles.`);
  }
  return { value: lines, detail: 'The chunks join.' };
}

/** The line parses as a Sigstore bundle. */
export function checkBundle(line: string): Outcome<SigstoreBundle> {
  const read = readBundle(line.trim());
  if ('bundle' in read)
    return { value: read.bundle, detail: 'The chunks join into a Sigstore bundle.' };
  const { problem, detail } = read;
  return problem === 'malformed' ? failed(problem, detail) : unavailable(problem, detail);
}
