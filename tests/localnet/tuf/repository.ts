import { createHash, generateKeyPairSync, sign } from 'node:crypto';

const ROLES = ['root', 'timestamp', 'snapshot', 'targets'];
const DAY = 86_400_000;

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** TUF's canonical JSON: sorted keys, and no escapes but those of `"` and `\`. */
function canonical(value) {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  if (typeof value !== 'object') return String(value);
  const members = Object.keys(value).sort();
  return `{${members.map((key) => `${canonical(key)}:${canonical(value[key])}`).join(',')}}`;
}

function newKey() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = publicKey.export({ type: 'spki', format: 'pem' });
  const listed = { keytype: 'ecdsa', scheme: 'ecdsa-sha2-nistp256', keyval: { public: pem } };
  return { id: sha256(canonical(listed)), listed, privateKey };
}

/**
 * A TUF repository laid out like Sigstore's, with keys of its own. `files` maps each path to its
 * text; tests may edit it. `firstRoot` is what a client would have pinned.
 */
export function createTufRepository(trustedRoot, { rootVersion = 1 } = {}) {
  const files = new Map();
  const keys = Object.fromEntries(ROLES.map((role) => [role, newKey()]));
  const versions = { root: rootVersion - 1, timestamp: 0, snapshot: 0, targets: 0 };

  function put(role, fields, { signers = [keys[role]], expired = false, version = undefined }) {
    versions[role] = version ?? versions[role] + 1;
    const expires = new Date(Date.now() + (expired ? -DAY : 7 * DAY)).toISOString();
    const signed = {
      _type: role,
      spec_version: '1.0',
      version: versions[role],
      expires: expires.replace(/\.\d+/, ''),
      ...fields,
    };
    const signatures = signers.map(({ id, privateKey }) => ({
      keyid: id,
      sig: sign('sha256', Buffer.from(canonical(signed)), privateKey).toString('hex'),
    }));
    const path = role === 'timestamp' ? 'timestamp.json' : `${versions[role]}.${role}.json`;
    files.set(`/${path}`, JSON.stringify({ signatures, signed }));
  }

  /** A new root, with new keys for `roles`. With `endorsed: false` the old root key does not sign. */
  function rotate(roles, { endorsed = true, expired = false } = {}) {
    const old = keys.root;
    for (const role of roles) keys[role] = newKey();
    const fields = {
      consistent_snapshot: true,
      keys: Object.fromEntries(ROLES.map((role) => [keys[role].id, keys[role].listed])),
      roles: Object.fromEntries(ROLES.map((r) => [r, { keyids: [keys[r].id], threshold: 1 }])),
    };
    const signers = [...new Set(endorsed ? [old, keys.root] : [keys.root])];
    put('root', fields, { signers, expired });
  }

  /** Signs `text` as the trusted root. `expired` and `forged` name a role; `at` sets versions. */
  function publish(text, { expired = '', forged = '', at = {} } = {}) {
    const how = (role) => ({
      expired: expired === role,
      version: at[role],
      signers: [forged === role ? { ...newKey(), id: keys[role].id } : keys[role]],
    });
    const target = { length: Buffer.byteLength(text), hashes: { sha256: sha256(text) } };
    files.set(`/targets/${sha256(text)}.trusted_root.json`, text);
    put('targets', { targets: { 'trusted_root.json': target } }, how('targets'));
    put('snapshot', { meta: { 'targets.json': { version: versions.targets } } }, how('snapshot'));
    const meta = { 'snapshot.json': { version: versions.snapshot } };
    put('timestamp', { meta }, how('timestamp'));
  }

  rotate([]);
  publish(trustedRoot);
  const firstRoot = {
    trustedRoot,
    tufRoot: files.get(`/${rootVersion}.root.json`),
    versions: { ...versions },
    updatedAt: '2026-01-01T00:00:00.000Z',
  };
  return { files, versions, firstRoot, rotate, publish };
}
