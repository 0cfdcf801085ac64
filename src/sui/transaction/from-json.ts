import * as v from 'valibot';
import { InputError } from '../../base/errors';
import { parseJsonText } from '../../base/text-file';
import { describeIssues } from '../schemas';
import { checkProgram } from './check-limits';
import { readCommand } from './commands';
import { readExpiration } from './expiration';
import { readGas } from './gas';
import { readInput } from './inputs';
import { Address } from './json-parts';
import { upgradeCommand, upgradeInput } from './json-version-1';
import type { Transaction } from './transaction';

const Parts = v.array(v.unknown());
const SHARED = {
  sender: v.nullish(v.unknown()),
  expiration: v.nullish(v.unknown()),
  inputs: Parts,
};

const Json = v.variant('version', [
  v.object({
    version: v.literal(1),
    ...SHARED,
    gasConfig: v.optional(v.unknown()),
    transactions: Parts,
  }),
  v.object({ version: v.literal(2), ...SHARED, gasData: v.optional(v.unknown()), commands: Parts }),
]);

/**
 * Reads what the SDK's `toJSON()` or the older `serialize()` gives. Throws a `Fault` past a limit
 * of transactions, and else an `InputError`.
 */
export function transactionFromJson(text: string): Transaction {
  const parsed = v.safeParse(Json, parseJsonText(text, 'The transaction'));
  if (!parsed.success) {
    const cause = describeIssues(parsed.issues);
    throw new InputError(`This JSON is not a Sui transaction of version 1 or 2: ${cause}`);
  }
  const json = parsed.output;
  checkProgram(json.inputs, json.version === 1 ? json.transactions : json.commands);
  const inputs = json.version === 1 ? json.inputs.map(upgradeInput) : json.inputs;
  const commands = json.version === 1 ? json.transactions.map(upgradeCommand) : json.commands;
  const sender = v.safeParse(Address, json.sender);
  return {
    digest: null,
    bytes: null,
    gas: readGas(json.version === 1 ? json.gasConfig : json.gasData),
    expiration: readExpiration(json.expiration),
    sender: sender.success ? sender.output : null,
    systemKind: null,
    inputs: inputs.map(readInput),
    commands: commands.map(readCommand),
  };
}
