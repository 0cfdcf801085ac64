import { fakeBrowser, fakeEvent } from '../../support/fake-extension';
import { beforeEach, expect, test, vi } from 'vitest';
import { startShortcuts } from '../../../src/worker/shortcuts/start';
import { channel } from '../../../src/protocol/channel';
import SETTINGS from '../../storage/settings/fixtures/settings-v1.json';

const { omnibox, contextMenus, runtime, tabs } = fakeBrowser;
let opened: string[];
let suggest;

function report() {
  const url = new URL(opened.at(-1)!);
  return [url.pathname, url.searchParams.get('network'), url.searchParams.get('q')];
}

beforeEach(async () => {
  opened = [];
  suggest = vi.fn(async () => [{ name: '@acme/vault', description: 'Verified by Sui' }]);
  const open = async ({ url }) => void opened.push(url);
  Object.assign(tabs, { create: open, update: open });
  Object.assign(contextMenus, { onClicked: fakeEvent(), create: vi.fn(), removeAll: vi.fn() });
  Object.assign(omnibox, {
    onInputChanged: fakeEvent(),
    onInputEntered: fakeEvent(),
    setDefaultSuggestion: vi.fn(),
  });
  await fakeBrowser.storage.local.set({ settings: SETTINGS });
  channel.removeAllListeners();
  startShortcuts(suggest);
});

test('the welcome page opens for a new user only', async () => {
  await runtime.onInstalled.trigger({ reason: 'install' });
  await fakeBrowser.storage.local.clear();
  await runtime.onInstalled.trigger({ reason: 'update' });
  expect(opened).toEqual([]);
  await runtime.onInstalled.trigger({ reason: 'install' });
  expect(opened).toEqual([runtime.getURL('/welcome.html')]);
});

test.each([
  ['https://blog.example/post?network=testnet', 'mainnet'],
  ['https://suiscan.xyz/testnet/home', 'testnet'],
  ['https://explorer.example/anything', 'testnet'],
  ['http://localhost:9001/', 'localnet'],
  ['https://suiscan.xyz/devnet/home', 'devnet'],
  ['https://explorer.polymedia.app/?network=https%3A%2F%2Frpc.example', 'unknown'],
])('text selected on %s is looked up on %s', async (pageUrl, network) => {
  await runtime.onStartup.trigger();
  const [[{ id }]] = contextMenus.create.mock.calls;
  const click = { menuItemId: id, pageUrl, selectionText: ' 0x2::coin::Coin<A&B>\n' };
  await contextMenus.onClicked.trigger(click, { index: 0 });
  expect(report()).toEqual(['/report.html', network, '0x2::coin::Coin<A&B>']);
});

test.each([
  ['@acme/vault', 'mainnet', '@acme/vault'],
  [' Testnet  @acme/vault ', 'testnet', '@acme/vault'],
  ['local 0xAB', 'localnet', '0xAB'],
  ['devnet 0xab', 'devnet', '0xab'],
  ['0x2::pay::Pair<A, B>', 'mainnet', '0x2::pay::Pair<A, B>'],
])('"%s" in the address bar opens its report', async (input, network, text) => {
  await omnibox.onInputEntered.trigger(input, 'currentTab');
  expect(report()).toEqual(['/report.html', network, text]);
});

test("a suggestion keeps the typed network, and leaves out the publisher's words", async () => {
  const show = vi.fn();
  await omnibox.onInputChanged.trigger('testnet vau', show);
  expect(suggest).toHaveBeenCalledWith('testnet', 'vau');
  expect(show).toHaveBeenCalledWith([
    { content: 'testnet @acme/vault', description: 'Look up @acme/vault on testnet' },
  ]);
});

test("markup in a name stays text, and a registry's fault gives no suggestions", async () => {
  const show = vi.fn();
  suggest.mockResolvedValueOnce([{ name: '<url>' }]).mockRejectedValueOnce(new Error('down'));
  await omnibox.onInputChanged.trigger('a', show);
  await omnibox.onInputChanged.trigger('b', show);
  expect(show.mock.calls).toEqual([
    [[{ content: '<url>', description: 'Look up &#60;url&#62; on mainnet' }]],
    [[]],
  ]);
});

test.for([
  `${'abandon '.repeat(11)}about`,
  `testnet ${'abandon '.repeat(11)}about`,
  `${'zoo-'.repeat(11)}wrong`,
  `suiprivkey1${'q'.repeat(59)}`,
])('a secret reaches no address and no registry (%#)', async (secret) => {
  await runtime.onStartup.trigger();
  const [[{ id }]] = contextMenus.create.mock.calls;
  await omnibox.onInputChanged.trigger(secret, vi.fn());
  await omnibox.onInputEntered.trigger(secret, 'currentTab');
  await contextMenus.onClicked.trigger({ menuItemId: id, selectionText: secret }, { index: 0 });
  expect(suggest).not.toHaveBeenCalled();
  const address = expect.stringMatching(/report\.html\?network=\w+&held=[\da-f-]{36}$/);
  expect(opened).toEqual([address, address]);
});
