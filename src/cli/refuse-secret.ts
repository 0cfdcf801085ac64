import { InputError } from '../base/errors';
import { mayHoldSecret } from '../sui/secrets/secret';

const NAMES = { phrase: 'a recovery phrase', key: 'a private key' };

const IN_ARGUMENTS = "It may be in your shell's history: remove it from there.";

/** Throws before text with a recovery phrase or a private key can be echoed or sent. */
export async function refuseSecret(text: string, where: 'arguments' | 'input'): Promise<void> {
  if (!mayHoldSecret(text)) return;
  const secret = (await import('../sui/secrets/find-secret')).findSecret(text);
  if (!secret) return;
  const warning = `That looks like ${NAMES[secret]}. Whoever has it can take everything in the wallet. It was not stored or sent, and this program never needs one.`;
  throw new InputError(where === 'arguments' ? `${warning} ${IN_ARGUMENTS}` : warning);
}
