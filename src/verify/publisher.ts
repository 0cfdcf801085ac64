import { bcs } from '@mysten/sui/bcs';
import { base64Bytes } from '../base/base64';
import type { Attestation } from '../provenance/attestation';
import { readDeploymentFile, type NamedDeployment } from '../provenance/deployment-files';
import type { Evidence, RepositoryFile, SigningRepository } from './evidence';
import type { Publisher } from './report';

/** What a repository can name to claim a package. */
export interface Deployment {
  network: string;
  /** Of the transaction that created the package. */
  sender: string | null;
  packageId: string;
  lineage: Evidence['lineage'];
}

type Reading = RepositoryFile & NamedDeployment;

/** Call only once the `transaction` check has held, so that the bytes are this package's. */
export function deploymentOf(evidence: Evidence): Deployment {
  const { network, packageId, lineage, transactionBcs } = evidence;
  const data = transactionBcs ? bcs.TransactionData.parse(base64Bytes(transactionBcs)) : null;
  return { network, packageId, lineage, sender: data?.V1.sender ?? null };
}

/** A signature covers code alone. This is whether its repository names this deployment too. */
export function findPublisher(evidence: Evidence, { repository, commit }: Attestation): Publisher {
  const read = evidence.signingRepository;
  if (read?.repository !== repository || read.commit !== commit) {
    return { status: 'unconfirmed', detail: 'The evidence holds no file of the repository.' };
  }
  return publisherIn(read, deploymentOf(evidence));
}

export function publisherIn(read: SigningRepository, deployment: Deployment): Publisher {
  const chain = { name: deployment.network, chainId: read.chainId };
  const readings = read.files.map((file): Reading => {
    const named = readDeploymentFile(file.name, file.text, chain);
    // Another package's folder speaks of that package's owner.
    return { ...file, ...named, sender: file.folder === read.ownFolder ? named.sender : null };
  });
  for (const reading of readings) {
    const named = confirmation(reading, deployment);
    if (named) return { status: 'confirmed', detail: `${placeOf(reading)} names ${named}.` };
  }
  if (read.problem !== null) {
    const detail = `The repository could not be asked in full. ${read.problem}`;
    return { status: 'unconfirmed', detail };
  }
  const other = readings.find(({ revision, sender }) => revision === 'signed' && sender);
  if (other) {
    const detail = `${placeOf(other)} names ${other.sender} as publisher, but ${deployment.sender} published this package.`;
    return { status: 'contradicted', detail };
  }
  const where = read.ownFolder === null ? ", and the package's own folder was not found" : '';
  const detail = `The repository names neither this package's ID nor the address that published it${where}.`;
  return { status: 'unconfirmed', detail };
}

function confirmation({ sender, packageIds }: Reading, deployment: Deployment): string | null {
  if (sender !== null && sender === deployment.sender) {
    return `${sender}, the address that published this package`;
  }
  if (packageIds.includes(deployment.packageId)) return "this package's ID";
  const entry = deployment.lineage.find(({ packageId }) => packageIds.includes(packageId));
  return entry ? `the ID that the node lists as version ${entry.version} of this package` : null;
}

function placeOf({ folder, name, revision }: RepositoryFile): string {
  const path = folder === '' ? name : `${folder.slice(0, 200)}/${name}`;
  return `${path} ${revision === 'signed' ? 'at the signed commit' : 'on the default branch'}`;
}
