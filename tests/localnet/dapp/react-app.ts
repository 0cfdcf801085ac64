import {
  SuiClientProvider,
  useConnectWallet,
  useCurrentAccount,
  useSignAndExecuteTransaction,
  useSignTransaction,
  useWallets,
  WalletProvider,
} from '@mysten/dapp-kit';
import { Transaction } from '@mysten/sui/transactions';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { installWallet } from './wallet-script';

function Form() {
  const [wallet] = useWallets();
  const account = useCurrentAccount();
  const connect = useConnectWallet();
  const hooks = { Sign: useSignTransaction(), Execute: useSignAndExecuteTransaction() };
  const [text, setText] = useState('');
  const [output, setOutput] = useState('');
  if (!account)
    return h('button', { disabled: !wallet, onClick: () => connect.mutate({ wallet }) }, 'Connect');
  const button = ([label, { mutateAsync }]) => {
    const onClick = () =>
      mutateAsync({ transaction: Transaction.from(text) }).then(
        ({ bytes }) => setOutput(bytes),
        (error) => setOutput(`Refused: ${error.message}`),
      );
    return h('button', { key: label, onClick }, label);
  };
  return h(
    'div',
    null,
    h('textarea', {
      'aria-label': 'Transaction',
      onChange: (event) => setText(event.target.value),
    }),
    Object.entries(hooks).map(button),
    h('output', null, output),
  );
}

installWallet();
// The kit has the wallet sign, and executes through its own client. Nothing needs resolving.
const executeTransactionBlock = async () => ({ digest: '1'.repeat(32), rawEffects: [1, 0] });
const clients = {
  networks: { localnet: {} },
  createClient: () => ({ network: 'localnet', core: {}, executeTransactionBlock }),
};
createRoot(document.querySelector('main')!).render(
  h(
    QueryClientProvider,
    { client: new QueryClient() },
    h(SuiClientProvider, clients, h(WalletProvider, { theme: null }, h(Form))),
  ),
);
