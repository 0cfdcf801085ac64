import { createDAppKit } from '@mysten/dapp-kit-core';
import { Transaction } from '@mysten/sui/transactions';
import { toBase64 } from '@mysten/sui/utils';
import { getWallets } from '@mysten/wallet-standard';
import { installWallet } from './wallet-script';

export interface Ask {
  /** A transaction as Base64 BCS or JSON. */
  transaction: string;
  /** `builder`: a `Transaction` made from it. `text`: as it is. */
  as?: 'builder' | 'text';
  method?: 'signTransaction' | 'signAndExecuteTransaction';
  network?: 'localnet' | 'mainnet' | 'devnet';
}

function startDapp() {
  const kit = createDAppKit({
    networks: ['localnet', 'mainnet', 'devnet'],
    // The transactions are resolved already, so nothing is asked of a node.
    createClient: (network) => ({ network, core: {} }),
    autoConnect: false,
    slushWalletConfig: new URLSearchParams(location.search).has('slush') ? {} : null,
  });
  kit.stores.$wallets.subscribe(() => undefined);
  let toJSONCalls = 0;

  class Counted extends Transaction {
    override toJSON(options) {
      toJSONCalls++;
      return super.toJSON(options);
    }
  }

  function builder(text: string): Transaction {
    return Object.setPrototypeOf(Transaction.from(text), Counted.prototype);
  }

  function inOneTask<Result>(call: () => Result): Result {
    window.inDappTask = true;
    try {
      return call();
    } finally {
      window.inDappTask = false;
    }
  }

  return {
    builder,
    walletNames: () =>
      getWallets()
        .get()
        .map(({ name }) => name),
    listsWallet: () => getWallets().get().includes(window.wallet),
    toJSONCalls: () => toJSONCalls,

    async connect(name = 'Test Wallet') {
      const wallet = kit.stores.$wallets.get().find((each) => each.name === name);
      await kit.connectWallet({ wallet });
    },

    /** Through dapp-kit. Gives the signed bytes as Base64. */
    async sign({ transaction, as = 'builder', method = 'signTransaction', network }: Ask) {
      const given = as === 'text' ? transaction : builder(transaction);
      const result = await inOneTask(() => kit[method]({ transaction: given, network }));
      return result.bytes ?? toBase64(result.Transaction.bcs);
    },

    /** As dapps did before dapp-kit: straight to a feature. */
    async signLegacy(method: string, transaction: string, chain?: string) {
      const [wallet] = getWallets().get();
      const input = { transactionBlock: builder(transaction), account: wallet.accounts[0], chain };
      const result = await inOneTask(() => wallet.features[`sui:${method}`][method](input));
      return result.transactionBlockBytes;
    },
  };
}

/** `?order=app-first` starts the dapp before the wallet. With `?wallet=none` there is no wallet. */
const query = new URLSearchParams(location.search);
const hasWallet = query.get('wallet') !== 'none' && !window.wallet;
const isAppFirst = query.get('order') === 'app-first';
if (hasWallet && !isAppFirst) installWallet();
const dapp = startDapp();
if (hasWallet && isAppFirst) installWallet();
window.dapp = dapp;

// For a person, and for a driver that can only click and read.
const [form, output] = [document.querySelector('form')!, document.querySelector('output')!];
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const transaction = form.querySelector('textarea')!.value.trim();
  output.value = await dapp
    .connect()
    .then(() => dapp.sign({ transaction }))
    .catch((error) => `Refused: ${error.message}`);
});
