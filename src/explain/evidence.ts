import * as v from 'valibot';
import { InputError } from '../base/errors';
import { inertJson } from '../base/json-text';
import { LIMITS } from '../base/limits';
import { FileTooLarge, parseJsonText } from '../base/text-file';
import { Base64, describeIssues, Id, Version } from '../sui/schemas';
import { isIdentifier } from '../sui/values/move-type';
import { TypeText } from '../sui/values/type-schemas';
import { EvidenceSchema, readEvidence, type Evidence } from '../verify/evidence';

const text = (length: number) =>
  v.pipe(
    v.string(),
    v.transform((given) => given.slice(0, length).toWellFormed()),
  );

const decimal = (pattern: RegExp) =>
  v.pipe(v.string(), v.regex(pattern, 'expected a whole number, as a decimal string'));

/** What an object's creator calls it. */
export const ObjectName = text(100);

/** What a coin's creator says of it. Anyone can give a coin any symbol. */
export const CoinMetadata = v.object({
  symbol: v.pipe(v.nullable(v.string(), ''), text(100)),
  name: v.pipe(v.nullable(v.string(), ''), text(100)),
  decimals: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255)),
});

/** SuiNS allows nothing else, so no name holds a space or a look-alike letter. */
export const SuinsName = v.pipe(
  v.string(),
  v.regex(/^(?=.{1,235}$)([a-z0-9-]+\.)+sui$/, 'expected a SuiNS name'),
);

/** `amount` is negative for a loss. */
export const BalanceChange = v.object({
  address: Id,
  coinType: TypeText,
  amount: decimal(/^-?\d{1,40}$/),
});

export const Abort = v.object({
  /** The node's own sentence. */
  message: text(300),
  /** The name of the error constant, where the code was compiled with it. */
  name: v.nullable(text(300)),
  code: v.nullable(text(300)),
  /** `module::function`. */
  place: v.nullable(text(600)),
});

const Outcome = v.object({
  simulated: v.boolean(),
  effectsBcs: Base64,
  eventsBcs: v.nullish(Base64, null),
  /** As they are afterwards. What they were before is among the evidence's own `objects`. */
  objects: v.array(Base64),
  /** `eventsBcs` holds only the first of them. */
  moreEvents: v.optional(v.boolean()),
  /** The node's own sums, fee included. They are used where an object is missing. */
  balanceChanges: v.optional(v.array(BalanceChange)),
  error: v.optional(Abort),
});

const Name = v.pipe(v.string(), v.check(isIdentifier, 'expected a Move identifier'));

const TransactionEvidence = v.object({
  transactionEvidenceVersion: v.literal(1),
  network: EvidenceSchema.entries.network,
  /** Base64 of its bytes, or the SDK's JSON as text. */
  transaction: v.string(),
  /** The BCS of inputs, packages and whatever else was read, in any order. */
  objects: v.array(Base64),
  /** The address that was asked to sign. Without it, the sender. */
  account: v.nullish(Id),
  /** The signer's total of each coin type. */
  balances: v.optional(v.record(TypeText, decimal(/^\d{1,40}$/))),
  signatures: v.optional(v.array(Base64)),
  outcome: v.nullish(Outcome),
  /** The chain has it. `at` is in milliseconds since 1970. */
  executed: v.optional(
    v.object({
      status: v.picklist(['success', 'failure', 'executed']),
      at: v.nullable(v.pipe(Version, v.maxValue(8e15))),
    }),
  ),
  /** The evidence of each package, from which its verdict is worked out again. */
  packages: v.optional(v.array(EvidenceSchema)),
  /** The package behind each MVR name. */
  packageIds: v.optional(v.record(v.string(), Id)),
  /** Those of the recipients that are packages. */
  packageAddresses: v.optional(v.array(Id)),
  coins: v.optional(v.record(TypeText, CoinMetadata)),
  /** SuiNS names, by address. */
  names: v.optional(v.record(Id, SuinsName)),
  objectNames: v.optional(v.record(Id, ObjectName)),
  /** By `package::module::function`, one for each of its parameters. */
  parameterNames: v.optional(v.record(v.string(), v.array(v.nullable(Name)))),
  /** By type, as Sui's GraphQL gives them, for types whose package is not among the `objects`. */
  layouts: v.optional(v.record(TypeText, v.unknown())),
});

export type CoinMetadata = v.InferOutput<typeof CoinMetadata>;
export type BalanceChange = v.InferOutput<typeof BalanceChange>;
export type Abort = v.InferOutput<typeof Abort>;
export type OutcomeEvidence = v.InferOutput<typeof Outcome>;

/** A transaction and what was read about it. What is absent was not read. It carries no verdict. */
export type TransactionEvidence = v.InferOutput<typeof TransactionEvidence>;

const Versioned = v.looseObject({ transactionEvidenceVersion: v.unknown() });

/** Reads a file of either kind: a transaction's evidence, or a package's. Throws an `InputError`. */
export function parseEvidenceFile(file: string): TransactionEvidence | Evidence {
  const json = parseJsonText(file, 'The evidence file');
  if (!v.is(Versioned, json)) return readEvidence(json);
  const { transactionEvidenceVersion: version, outcome } = json;
  if (typeof version === 'number' && version > 1) {
    throw new InputError(
      `The evidence file is of version ${version}. Update Sui Provenance to read it.`,
    );
  }
  checkCounts(json, '');
  checkCounts(outcome, 'outcome.');
  const parsed = v.safeParse(TransactionEvidence, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw damagedEvidence(describeIssues(parsed.issues));
}

function checkCounts(holder: unknown, path: string): void {
  for (const [key, list] of Object.entries(holder instanceof Object ? holder : {})) {
    if (!(list instanceof Object) || Object.keys(list).length <= LIMITS.evidenceEntries) continue;
    const limit = `${LIMITS.evidenceEntries.toLocaleString('en')} entries`;
    const field = `${path}${key.slice(0, 40)}`;
    throw new FileTooLarge(`The evidence file is over the limit of ${limit} in ${field}.`);
  }
}

export function damagedEvidence(cause: string): InputError {
  return new InputError(`The evidence file is damaged: ${cause}`);
}

export function transactionEvidenceText(evidence: TransactionEvidence): string {
  const elsewhere = new Set(evidence.packages?.map(({ objectBcs }) => objectBcs));
  return inertJson({ ...evidence, objects: evidence.objects.filter((it) => !elsewhere.has(it)) });
}
