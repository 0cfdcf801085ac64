import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  BUILD,
  EXPLORER_HOST,
  extensionFlags,
  findBrowser,
  networkFlags,
  NODE_HOSTS,
  SAMPLE_DAPP,
  startBrowser,
  watch,
  type Localnet,
} from '../../tests/localnet';

/** The samples' repositories exist only on the local network. */
const GITHUB_HOSTS = ['api.github.com', 'raw.githubusercontent.com'];

/** Opens an ordinary browser window on the samples, and waits until it is closed. */
export async function openWindow(net: Localnet): Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
  try {
    await prepareProfile(net, profile);
    await runBrowser(net, profile);
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

// Playwright only stores the settings. A window that it drove would lose downloads and dialogs.
async function prepareProfile(net: Localnet, profile: string): Promise<void> {
  const browser = await startBrowser(net, { profile });
  await watch(browser, [SAMPLE_DAPP]).finally(browser.close);
  const file = join(profile, 'Default/Preferences');
  const preferences = JSON.parse(readFileSync(file, 'utf8'));
  preferences.extensions = { ...preferences.extensions, pinned_extensions: [browser.extensionId] };
  // At 80% the samples are on a laptop's first screen. A zoom level is a power of 1.2.
  const zoom = { localhost: { zoom_level: Math.log(0.8) / Math.log(1.2) } };
  preferences.partition = { per_host_zoom_levels: { x: zoom } };
  writeFileSync(file, JSON.stringify(preferences));
}

async function runBrowser(net: Localnet, profile: string): Promise<void> {
  const { samples } = net;
  const flags = [
    `--user-data-dir=${profile}`,
    ...extensionFlags(BUILD),
    ...networkFlags(net.port, [
      EXPLORER_HOST,
      new URL(SAMPLE_DAPP).host,
      ...NODE_HOSTS,
      ...GITHUB_HOSTS,
    ]),
    // The local network's own certificate, and no other, may stand in for GitHub's.
    `--ignore-certificate-errors-spki-list=${net.spki}`,
    '--no-default-browser-check',
    '--password-store=basic',
    '--use-mock-keychain',
    '--window-size=1360,900',
    // Without this a bar about the host rules covers the top of the page.
    '--test-type',
    // Chromium refuses to start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const start = net.explorerUrl(`object/${samples.showcase.id}`);
  const child = spawn(findBrowser(), [...flags, start, SAMPLE_DAPP], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints = (complaints + text).slice(-2000)));
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      interrupted = true;
      child.kill();
    });
  }

  console.log(`
The browser is opening on a signed package, a stranger's copy and an unconfirmed one. Things to try:
  - Hover over a badge for its card, and click it for the full report.
  - Click the toolbar icon for this tab's packages, or to search for ${samples.verified.name}.
  - See every verdict at the foot of ${net.explorerUrl('')}
  - Open a transaction: ${net.explorerUrl(`txblock/${samples.transactions.severalPackages}`)}
  - In the second tab, have a sample dapp ask you to sign a payment, a swap, a drain or an upgrade.
  - Visit a live explorer, such as https://suiscan.xyz

The samples' organisations are invented, so their links lead nowhere. GitHub's API is a stand-in
in this window, so no live package can be confirmed or rebuilt in it.
Close the window or press Ctrl+C to stop. The browser profile is then deleted.`);

  const [status] = await once(child, 'exit');
  if (status === 0 || interrupted) return;
  throw new Error(
    `The browser stopped with an error:\n${complaints}\nTo run without a window: npm start -- --headless`,
  );
}
