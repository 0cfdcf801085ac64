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
  args?: string[];
}

/** Flags that send `hosts` to the localnet and keep the browser from calling home. */
export const networkFlags = (port: number, hosts: string[]) => [
  `--host-resolver-rules=${hosts.map((host) => `MAP ${host} 127.0.0.1:${port}`).join(', ')}`,
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

export function extensionFlags(folder: string): string[] {
  if (!existsSync(join(folder, 'manifest.json'))) {
    throw new Error(`There is no extension in ${folder}. Run "npm run build" first.`);
  }
  return [`--disable-extensions-except=${folder}`, `--load-extension=${folder}`];
}

/** Headless, with every host mapped to the localnet, so that nothing leaves the machine. */
export async function launchChromium(
  port: number,
  { extension = BUILD, profile = '', args = [] }: LaunchOptions = {},
): Promise<BrowserContext> {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    viewport: { width: 1280, height: 800 },
    timeout: 120_000,
    args: [
      ...(extension ? extensionFlags(extension) : []),
      ...networkFlags(port, ['*']),
      '--no-proxy-server',
      '--ignore-certificate-errors',
      '--disable-quic',
      ...args,
    ],
  });
  context.setDefaultTimeout(45_000);
  return context;
}
