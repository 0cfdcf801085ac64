import { InputError } from '../../base/errors';
import { claimedNames, readClaimedNames } from '../../lookup/facts/claimed-names';
import { readVersions } from '../../lookup/facts/versions';
import type { Lookup } from '../../lookup/lookup';
import { parseQuery } from '../../lookup/query/parse-query';
import { resolveQuery } from '../../lookup/query/resolve-query';
import type { ParameterFile } from '../../provenance/parameters/parameter-file';
import { isSystemPackage, normalizeId } from '../../sui/ids';
import { checkedPackage, type CheckedPackage } from '../../verify/code-proof';
import type { Invocation } from '../arguments';
import { connect } from '../connect';
import { readEvidenceFile } from '../files';

export interface Subject {
  stored: CheckedPackage;
  /** The publisher's names for parameters. */
  parameterFile(): Promise<ParameterFile | null>;
  lookup(): Promise<Lookup>;
}

export async function readSubject(invocation: Invocation): Promise<Subject> {
  const { input, flags } = invocation;
  if (flags.evidence !== undefined) {
    if (input !== '') throw new InputError('--evidence names the package. Give no other with it.');
    const evidence = await readEvidenceFile(flags.evidence);
    const stored = checkedPackage(evidence);
    return {
      stored,
      parameterFile: async () => claimedNames(evidence, stored).file,
      lookup: () => connect(invocation, flags.network ? null : { name: evidence.network }),
    };
  }
  if (input === '') throw new InputError('code needs a package ID, a name or --evidence FILE.');
  const query = parseQuery(input);
  const lookup = await connect(invocation, query.network);
  const found = await resolveQuery(query, lookup);
  if (found.kind !== 'package') throw new InputError('code takes a package, and this is none.');
  const stored = await lookup.movePackage(found.packageId);
  return {
    stored,
    parameterFile: async () => (await readClaimedNames(lookup, stored, found.name)).file,
    lookup: async () => lookup,
  };
}

/** The version that `--against` gives, as a number or as a package ID. */
export async function otherVersion(subject: Subject, given: string): Promise<CheckedPackage> {
  const [id, number] = [normalizeId(given), /^v?(\d{1,15})$/.exec(given)?.[1]];
  if (id === null && number === undefined) {
    throw new InputError(`--against needs a version number or a package ID, not "${given}".`);
  }
  const { stored } = subject;
  if (isSystemPackage(stored.id)) {
    throw new InputError('Versions of a system package cannot be compared.');
  }
  const lookup = await subject.lookup();
  const { versions } = await readVersions(lookup, stored.id);
  const found = versions.find((it) => it.packageId === id || it.version === Number(number));
  if (!found) {
    const newest = versions.at(-1)?.version;
    throw new InputError(`${given} is no version of this package. Its newest is ${newest}.`);
  }
  return lookup.movePackage(found.packageId);
}
