import './adapter/buffer-global';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { TrustedRoot } from '@sigstore/protobuf-specs';
import { toTrustMaterial, type TrustMaterial } from '@sigstore/verify';
import * as v from 'valibot';
import { InputError, messageOf } from '../../base/errors';
import { describeIssues } from '../../sui/schemas';
import { parseJsonText } from '../../base/text-file';
import { prepareAuthority } from './authority';

/** The logs and authorities whose word is taken. */
export interface Trust {
  /** `public` is Sigstore's own root. `custom` was given by the person, for one network. */
  kind: 'public' | 'custom';
  /** Hex. Changes with what the root says, and not with how its file is laid out. */
  fingerprint: string;
  material(): Promise<TrustMaterial>;
}

const Time = v.pipe(
  v.string(),
  v.check((text) => /^\d{4}-\d\d-\d\dT/.test(text) && !isNaN(Date.parse(text)), 'not a time'),
);

// sigstore-js reads a missing start as "since ever", which the format forbids.
const NO_START = 'the validity start is missing';
const Validity = v.pipe(
  v.nullish(v.object({ start: v.nullish(Time), end: v.nullish(Time) }), {}),
  v.check(({ start }) => typeof start === 'string', NO_START),
);

const Bytes = v.pipe(v.string(), v.nonEmpty('it is empty'));

const Log = v.object({
  baseUrl: v.optional(v.string()),
  publicKey: v.object({ rawBytes: Bytes, keyDetails: v.optional(v.unknown()), validFor: Validity }),
  logId: v.object({ keyId: Bytes }),
  checkpointKeyId: v.nullish(v.object({ keyId: Bytes })),
});

const Authority = v.object({
  uri: v.optional(v.string()),
  certChain: v.object({
    certificates: v.pipe(v.array(v.object({ rawBytes: Bytes })), v.nonEmpty('it is empty')),
  }),
  validFor: Validity,
});

const Root = v.object({
  tlogs: v.nullish(v.array(Log), []),
  ctlogs: v.nullish(v.array(Log), []),
  certificateAuthorities: v.nullish(v.array(Authority), []),
  timestampAuthorities: v.nullish(v.array(Authority), []),
});

const Typed = v.object({
  mediaType: v.pipe(v.string(), v.startsWith('application/vnd.dev.sigstore.trustedroot')),
});

/** Reads a Sigstore `trusted_root.json`. */
export function parseTrust(text: string, kind: Trust['kind']): Trust {
  const json = parseJsonText(text, 'The trusted root');
  if (!v.is(Typed, json)) {
    throw new InputError('This is not a Sigstore trusted root: its mediaType is not that of one.');
  }
  const parsed = v.safeParse(Root, json);
  if (!parsed.success) {
    throw new InputError(`The trusted root is damaged: ${describeIssues(parsed.issues)}`);
  }
  const material = materialOf(parsed.output);
  let prepared: Promise<TrustMaterial> | undefined;
  return {
    kind,
    fingerprint: bytesToHex(sha256(utf8ToBytes(JSON.stringify(parsed.output)))),
    material: () => (prepared ??= prepare(material)),
  };
}

function materialOf(root: v.InferOutput<typeof Root>): TrustMaterial {
  if (root.tlogs.length === 0) throw new InputError('The trusted root lists no transparency log.');
  try {
    const withKnownDetails = (log: v.InferOutput<typeof Log>) => ({
      ...log,
      publicKey: { ...log.publicKey, keyDetails: rsaDetails(log.publicKey.keyDetails) },
    });
    const [tlogs, ctlogs] = [root.tlogs, root.ctlogs].map((logs) => logs.map(withKnownDetails));
    const material = toTrustMaterial(TrustedRoot.fromJSON({ ...root, tlogs, ctlogs }));
    const authorities = [...material.certificateAuthorities, ...material.timestampAuthorities];
    // Certificates are read lazily. Reading them now names a bad root, rather than blame a bundle.
    for (const certificate of authorities.flatMap(({ certChain }) => certChain)) {
      certificate.validForDate(new Date());
      void certificate.publicKey;
    }
    return material;
  } catch (error) {
    const cause = messageOf(error);
    throw new InputError(`The trusted root has a key or certificate that cannot be read: ${cause}`);
  }
}

// sigstore-js needs `keyDetails` only to know a PKCS#1 key, and throws on a name that is new to it.
function rsaDetails(details: unknown): string | undefined {
  return details === 'PKCS1_RSA_PKCS1V5' || details === 1 ? 'PKCS1_RSA_PKCS1V5' : undefined;
}

async function prepare(material: TrustMaterial): Promise<TrustMaterial> {
  const [certificateAuthorities, timestampAuthorities] = await Promise.all([
    Promise.all(material.certificateAuthorities.map(prepareAuthority)),
    Promise.all(material.timestampAuthorities.map(prepareAuthority)),
  ]);
  return { ...material, certificateAuthorities, timestampAuthorities };
}
