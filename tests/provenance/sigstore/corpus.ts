import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sharedJson, sharedPath, sharedText } from '../../support/shared';

const CONFORMANCE = 'data/sigstore-conformance';
const BEACON =
  'https://github.com/sigstore-conformance/extremely-dangerous-public-oidc-beacon/.github/workflows/extremely-dangerous-oidc-beacon.yml@refs/heads/main';

export function conformanceCase(name) {
  const path = (file) => sharedPath(CONFORMANCE, name, file);
  const read = (file) => (existsSync(path(file)) ? readFileSync(path(file)) : undefined);
  return {
    name,
    good: !name.endsWith('_fail'),
    bundle: read('bundle.sigstore.json').toString(),
    root: read('trusted_root.json')?.toString(),
    artifact: (read('artifact') ?? read('../a.txt')).toString('base64'),
    key: read('key.pub')
      ?.toString()
      .replace(/-----.*-----|\s/g, ''),
    identity: read('identity')?.toString().trim() ?? BEACON,
    issuer: read('issuer')?.toString().trim() ?? 'https://token.actions.githubusercontent.com',
  };
}

export function conformanceCases() {
  const folders = readdirSync(sharedPath(CONFORMANCE), { withFileTypes: true });
  return folders.filter((entry) => entry.isDirectory()).map(({ name }) => conformanceCase(name));
}

export const slsaBundle = (name) => sharedText('data/slsa', `${name}.intoto.jsonl`);

export function slsaCases() {
  const names = readdirSync(sharedPath('data/slsa')).map((file) => file.split('.')[0]);
  return names.map((name) => ({ name, bundle: slsaBundle(name) }));
}

/** Every line of provenance in the evidence files, with the root that its case names. */
export function evidenceCases() {
  return Object.entries(sharedJson('cases/expected.json')).flatMap(([name, { trustedRoot }]) => {
    const { registry } = sharedJson('cases', `${name}.evidence.json`);
    const chunks = Object.entries({ ...registry?.metadata, ...registry?.package_info?.metadata })
      .filter(([key]) => /^(prov_jsonl|provenance)_\d+$/.test(key))
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
    const text = Buffer.from(chunks.map(([, chunk]) => chunk).join(''), 'base64').toString();
    const root = trustedRoot === 'public' ? undefined : sharedText('cases', trustedRoot);
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    return lines.map((bundle) => ({ name, bundle, root }));
  });
}
