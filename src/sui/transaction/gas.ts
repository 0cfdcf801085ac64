import * as v from 'valibot';
import { InputError } from '../../base/errors';
import { describeIssues } from '../schemas';
import { Address, U64 } from './json-parts';
import { Reference } from './object-reference';
import type { GasData } from './transaction';

/** Sui takes 256. */
const MAX_GAS_COINS = 2048;

const Gas = v.nullish(
  v.object({
    owner: v.nullish(Address, null),
    budget: v.nullish(U64, null),
    price: v.nullish(U64, null),
    payment: v.nullish(v.pipe(v.array(Reference), v.maxLength(MAX_GAS_COINS)), null),
  }),
  {},
);

/** Gas that cannot be read is refused: left out, it would pass for "the wallet decides". */
export function readGas(value: unknown): GasData {
  const parsed = v.safeParse(Gas, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new InputError(`The transaction's gas cannot be read: ${describeIssues(parsed.issues)}`);
}
