import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { fullId, normalizeId, PUBLIC_CHAIN_IDS } from '../sui/ids';

/** The files in which a package's folder says who publishes it, or where it was published. */
export const DEPLOYMENT_FILES = [
  'mvr.config.json',
  'Published.toml',
  'Move.lock',
  'Move.toml',
] as const;

export type DeploymentFile = (typeof DEPLOYMENT_FILES)[number];

export interface Chain {
  name: string;
  /** The first four bytes of the genesis digest, in hex. Null where it is not known. */
  chainId: string | null;
}

/** What one file says about one chain. */
export interface NamedDeployment {
  sender: string | null;
  packageIds: string[];
}

const Text = v.fallback(v.optional(v.string()), undefined);
const Environment = v.fallback(
  v.object({
    'chain-id': Text,
    'published-at': Text,
    'original-id': Text,
    'latest-published-id': Text,
    'original-published-id': Text,
  }),
  {},
);
const Environments = v.record(v.string(), Environment);

const Config = v.object({ network: v.string(), owner: v.string() });
const Published = v.object({ published: Environments });
const Lock = v.object({ env: Environments });
const Manifest = v.object({
  package: v.object({ name: v.string(), 'published-at': Text }),
  addresses: v.optional(v.record(v.string(), Text), {}),
});

/** Only the fields that are about the package itself count: a comment or a dependency's ID does not. */
export function readDeploymentFile(
  file: DeploymentFile,
  text: string,
  chain: Chain,
): NamedDeployment {
  const content = text.replace(/^\uFEFF/, '');
  try {
    if (file !== 'mvr.config.json') {
      return { sender: null, packageIds: addresses(ownIds(file, parseToml(content), chain)) };
    }
    const { network, owner } = v.parse(Config, JSON.parse(content));
    const [sender = null] = isChain(chain, network) ? addresses([owner]) : [];
    return { sender, packageIds: [] };
  } catch {
    // A file that its own tools could not read either names nobody.
    return { sender: null, packageIds: [] };
  }
}

function ownIds(file: DeploymentFile, toml: unknown, chain: Chain): (string | undefined)[] {
  if (file === 'Move.toml') {
    // It names no network. An ID comes from one transaction, and so exists on one chain only.
    const { package: own, addresses: named } = v.parse(Manifest, toml);
    const key = Object.keys(named).find((name) => plainName(name) === plainName(own.name));
    return [own['published-at'], key && named[key]];
  }
  const environments =
    file === 'Move.lock' ? v.parse(Lock, toml).env : v.parse(Published, toml).published;
  return Object.entries(environments).flatMap(([name, { 'chain-id': chainId, ...ids }]) =>
    (chainId && chain.chainId ? chainId === chain.chainId : isChain(chain, name))
      ? Object.values(ids)
      : [],
  );
}

/** A person can give mainnet any name in their settings, so a public chain goes by its ID. */
function isChain({ name, chainId }: Chain, written: string): boolean {
  const known = Object.entries(PUBLIC_CHAIN_IDS);
  const [publicName] = known.find(([, id]) => id === chainId) ?? [];
  if (publicName) return written === publicName;
  if (chainId !== null && known.some(([each]) => each === written)) return false;
  return written === name || (written === 'localnet' && name === 'local');
}

/** `0x0` stands for "not published yet". */
function addresses(texts: (string | undefined)[]): string[] {
  const ids = texts.flatMap((text) => normalizeId(text?.trim() ?? '') ?? []);
  return ids.filter((id) => id !== fullId('0'));
}

/** `CetusClmm` calls its own address `cetus_clmm`. */
function plainName(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase();
}
