import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type BrowserContext } from 'playwright-core';
import { findBrowser } from './find-browser';

export const BUILD = join(import.meta.dirname, '../../../.output/chrome-mv3');

export interface LaunchOptions {
  /** The folder of the extension. Null starts the same browser without it. */
  extension?: string | null;
  /** Kept after closing. By default a throwaway one. */
  profile?: string;
  headless?: boolean;
  /** The hosts that go to the localnet. By default all do, so nothing leaves the machine. */
  hosts?: string[];
  args?: string[];
}

export async function launchChromium(
  port: number,
  options: LaunchOptions,
): Promise<BrowserContext> {
  const { extension = BUILD, profile = '', headless = true, hosts = ['*'], args = [] } = options;
  if (extension && !existsSync(join(extension, 'manifest.json'))) {
    throw new Error(`There is no extension in ${extension}. Run "npm run build" first.`);
  }
  const loading = [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`];
  // Certificates are only ignored where no real host can be reached.
  const closedIn = ['--no-proxy-server', '--ignore-certificate-errors', '--disable-quic'];
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    headless,
    viewport: headless ? { width: 1280, height: 800 } : null,
    colorScheme: headless ? 'light' : null,
    // A window that visits live sites keeps the sandbox, which cannot start as root.
    chromiumSandbox: !hosts.includes('*') && process.getuid?.() !== 0,
    timeout: 120_000,
    args: [
      ...(extension ? loading : []),
      ...(hosts.includes('*') ? closedIn : []),
      `--host-resolver-rules=${hosts.map((host) => `MAP ${host} 127.0.0.1:${port}`).join(', ')}`,
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
      ...args,
    ],
  });
  context.setDefaultTimeout(45_000);
  return context;
}
