import { Ed25519Keypair } from '@mysten/sui/keypairs/ed25519';
import { Secp256r1Keypair } from '@mysten/sui/keypairs/secp256r1';
import { MultiSigPublicKey } from '@mysten/sui/multisig';

const MESSAGE = Uint8Array.of(1, 2, 3);

export const keypair = (seed: number) =>
  (seed % 2 ? Ed25519Keypair : Secp256r1Keypair).fromSecretKey(new Uint8Array(32).fill(seed));

export const signatureOf = async (key) => (await key.signTransaction(MESSAGE)).signature;

/** A multisig of the SDK's making: its address, and a signature by all its members. */
export async function committee(weights: number[], threshold: number, firstSeed = 1) {
  const keys = weights.map((_, at) => keypair(firstSeed + at));
  const publicKeys = keys.map((key, at) => ({
    publicKey: key.getPublicKey(),
    weight: weights[at],
  }));
  const multisig = MultiSigPublicKey.fromPublicKeys({ threshold, publicKeys });
  const signature = multisig.combinePartialSignatures(await Promise.all(keys.map(signatureOf)));
  return { address: multisig.toSuiAddress(), signature };
}
