import { bcs } from '@mysten/sui/bcs';
import { Transaction, TransactionDataBuilder } from '@mysten/sui/transactions';
import { fromBase64, toBase64 } from '@mysten/sui/utils';
import { ReadonlyWalletAccount, SUI_CHAINS } from '@mysten/wallet-standard';
import { SIGNER } from './signer';

const SIGNING = [
  'sui:signTransaction',
  'sui:signAndExecuteTransaction',
  'sui:signTransactionBlock',
  'sui:signAndExecuteTransactionBlock',
] as const;

/** What the wallet saw of one request. */
export interface Received {
  feature: string;
  chain: string;
  inputKeys: string[];
  /** What `toJSON` or `serialize` gave it. */
  text: string | null;
  /** The BCS that it would sign, as Base64. */
  bytes: string;
  /** Whether the call came within the dapp's own task, so that a popup could still open. */
  inSameTask: boolean;
}

/** Built as Slush and Suiet build theirs: private fields, and `features` made anew at each read. */
export class TestWallet {
  readonly #account;
  readonly #legacy: boolean;
  readonly #name: string;
  #accounts: ReadonlyWalletAccount[] = [];
  #received: Received[] = [];
  #next: { refusal?: Error; unlocked?: Promise<void>; answered?: Promise<void> } = {};

  constructor(name: string, { legacy = false } = {}) {
    this.#name = name;
    this.#legacy = legacy;
    this.#account = new ReadonlyWalletAccount({
      address: SIGNER,
      publicKey: new Uint8Array(32),
      chains: SUI_CHAINS,
      features: this.#signing(),
    });
  }

  readonly version = '1.0.0';
  readonly icon = 'data:image/svg+xml;base64,PHN2Zy8+';
  readonly chains = SUI_CHAINS;

  get name() {
    return this.#name;
  }

  get accounts() {
    return this.#accounts;
  }

  get received() {
    return this.#received;
  }

  get features() {
    const signing = this.#signing().map((feature) => [
      feature,
      {
        version: feature.endsWith('Block') ? '1.0.0' : '2.0.0',
        [feature.slice('sui:'.length)]: (input) => this.#sign(feature, input),
      },
    ]);
    return {
      'standard:connect': { version: '1.0.0', connect: this.#connect },
      'standard:events': { version: '1.0.0', on: () => () => undefined },
      ...Object.fromEntries(signing),
    };
  }

  refuseNext(refusal: Error): void {
    this.#next = { refusal };
  }

  /** The next request's transaction is not read until the returned function is called. */
  lock(): () => void {
    const { promise, resolve } = Promise.withResolvers<undefined>();
    this.#next = { unlocked: promise };
    return () => resolve(undefined);
  }

  /** The next request is read, and then stays open until one of these two is called. */
  waitForAnswer(): Record<'approve' | 'reject', () => void> {
    const { promise, resolve, reject } = Promise.withResolvers<undefined>();
    this.#next = { answered: promise };
    return {
      approve: () => resolve(undefined),
      reject: () => reject(new Error('Rejected from user')),
    };
  }

  #signing() {
    return SIGNING.filter((feature) => !this.#legacy || feature.endsWith('Block'));
  }

  #connect = async () => ({ accounts: (this.#accounts = [this.#account]) });

  async #sign(feature: string, input) {
    const inSameTask = window.inDappTask === true;
    const { refusal, unlocked, answered } = this.#next;
    this.#next = {};
    if (unlocked) await unlocked;
    const text = await textOf(feature, input);
    const copy = Transaction.from(text ?? input.transactionBlock);
    const bytes = toBase64(await withGas(copy).build());
    const { chain } = input;
    this.#received.push({ feature, chain, inputKeys: Object.keys(input), text, bytes, inSameTask });
    if (refusal) throw refusal;
    if (answered) await answered;
    return outputOf(feature, bytes);
  }
}

function outputOf(feature: string, bytes: string) {
  const signature = 'AA==';
  const digest = TransactionDataBuilder.getDigestFromBytes(fromBase64(bytes));
  // The start of effects of version 2 that say "success", which is all that dapp-kit insists on.
  const effects = new Uint8Array([1, 0]);
  if (!feature.endsWith('Block')) return { bytes, signature, digest, effects: toBase64(effects) };
  const intent = { scope: { TransactionData: true }, version: { V0: true }, appId: { Sui: true } };
  const value = bcs.TransactionData.fromBase64(bytes);
  const signed = [{ intentMessage: { intent, value }, txSignatures: [signature] }];
  const rawTransaction = bcs.SenderSignedData.serialize(signed).toBase64();
  return {
    transactionBlockBytes: bytes,
    signature,
    digest,
    rawTransaction,
    rawEffects: [...effects],
  };
}

/** The three ways in which wallets read a transaction. Null: straight from the builder's data. */
async function textOf(feature: string, { transaction, transactionBlock }): Promise<string | null> {
  if (transaction) return transaction.toJSON();
  if (!(transactionBlock instanceof Transaction)) throw new TypeError('Not a Transaction.');
  return feature === 'sui:signTransactionBlock' ? transactionBlock.serialize() : null;
}

function withGas(transaction: Transaction): Transaction {
  transaction.setSenderIfNotSet(SIGNER);
  transaction.setGasPrice(1000);
  transaction.setGasBudgetIfNotSet(5_000_000);
  transaction.setGasPayment([{ objectId: SIGNER, version: 1, digest: '1'.repeat(32) }]);
  return transaction;
}
