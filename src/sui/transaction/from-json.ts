import * as v from 'valibot';
import { InputError } from '../../errors';
import { parseJsonText } from '../../text-file';
import { describeIssues } from '../schemas';
import { readCommand } from './commands';
import { readInput } from './inputs';
import { Address } from './json-parts';
import { upgradeCommand, upgradeInput } from './json-version-1';
import type { Transaction } from './transaction';

/** Well above the 1,024 commands and 2,048 inputs that Sui takes. */
const Parts = v.pipe(v.array(v.unknown()), v.maxLength(4096, 'more than Sui allows'));
const SHARED = { sender: v.nullish(v.unknown()), inputs: Parts };

const Json = v.variant('version', [
  v.object({ version: v.literal(1), ...SHARED, transactions: Parts }),
  v.object({ version: v.literal(2), ...SHARED, commands: Parts }),
]);

/** Reads what the SDK's `toJSON()` or the older `serialize()` gives. Throws an `InputError`. */
export function transactionFromJson(text: string): Transaction {
  const parsed = v.safeParse(Json, parseJsonText(text, 'The transaction'));
  if (!parsed.success) {
    const cause = describeIssues(parsed.issues);
    throw new InputError(`This JSON is not a Sui transaction of version 1 or 2: ${cause}`);
  }
  const json = parsed.output;
  const inputs = json.version === 1 ? json.inputs.map(upgradeInput) : json.inputs;
  const commands = json.version === 1 ? json.transactions.map(upgradeCommand) : json.commands;
  const sender = v.safeParse(Address, json.sender);
  return {
    digest: null,
    sender: sender.success ? sender.output : null,
    systemKind: null,
    inputs: inputs.map(readInput),
    commands: commands.map(readCommand),
  };
}
