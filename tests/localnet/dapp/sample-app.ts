import { Transaction } from '@mysten/sui/transactions';
import { getWallets, registerWallet } from '@mysten/wallet-standard';
import type { SampleRequest } from '../samples/requests';
import { TestWallet } from './wallet';

declare const REQUESTS: SampleRequest[];

function made(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function button(label: string, onclick: () => void): HTMLElement {
  return Object.assign(made('button', label), { onclick });
}

registerWallet(new TestWallet('Sample Wallet'));
const wallet = getWallets()
  .get()
  .find((it) => it instanceof TestWallet)!;

/** The card stands in for the wallet's own window. */
async function ask({ label, transaction, account }: SampleRequest): Promise<void> {
  const answer = wallet.waitForAnswer();
  const card = made(
    'section',
    made('strong', 'Sample Wallet'),
    made('p', `“${label}” is waiting. Nothing is really signed.`),
    button('Reject', answer.reject),
    button('Approve', answer.approve),
  );
  document.querySelector('aside')!.append(card);
  const input = { transaction: Transaction.from(transaction), account: { address: account } };
  await wallet.features['sui:signTransaction']
    .signTransaction({ ...input, chain: 'sui:localnet' })
    .catch(() => null);
  card.remove();
}

document.querySelector('ul')!.append(
  ...REQUESTS.map((request) =>
    made(
      'li',
      button(request.label, () => void ask(request)),
      made('p', request.about),
    ),
  ),
);
