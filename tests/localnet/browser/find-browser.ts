import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { runStep } from '../../../scripts/step.js';

const SETTING = 'SUI_PROVENANCE_BROWSER';
// Branded Chrome is left out, since it ignores --load-extension.
const NAMES = ['chromium', 'chromium-browser'];
const MAC_APP = '/Applications/Chromium.app/Contents/MacOS/Chromium';
const FIREFOX_SETTING = 'SUI_PROVENANCE_FIREFOX';
const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';
const PLAYWRIGHT = join(import.meta.dirname, '../../../node_modules/playwright-core/cli.js');

const ADVICE = `No Chromium was found, and none could be installed. Do one of these:
  - install it with your package manager (Debian: sudo apt-get install chromium);
  - run: npx playwright-core install --with-deps chromium
  - set ${SETTING} to the path of Chromium or Chrome for Testing.
Google Chrome itself cannot load an extension from the command line.`;

const onPath = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

const installed = () =>
  [...NAMES.map(onPath), MAC_APP, chromium.executablePath()].find((p) => p && existsSync(p));

function installDebianPackage(name = 'chromium'): void {
  // On Ubuntu the package of that name is a snap, which cannot read a profile under /tmp.
  if (!existsSync('/etc/debian_version') || existsSync('/etc/lsb-release')) return;
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
  const aptGet = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  if (runStep(`Installing Debian's ${name} package.`, 'env', [...aptGet, 'update'])) {
    runStep(null, 'env', [...aptGet, 'install', '-y', name]);
  }
}

function downloadWithPlaywright(): void {
  const args = [PLAYWRIGHT, 'install', '--no-shell', 'chromium'];
  runStep("Downloading Playwright's Chromium.", process.execPath, args);
}

function chosenBy(setting: string): string | undefined {
  const chosen = process.env[setting];
  if (!chosen) return undefined;
  const path = existsSync(chosen) ? chosen : onPath(chosen);
  if (!path) throw new Error(`${setting} is set to "${chosen}", which does not exist.`);
  return path;
}

/** The path of a browser that can load the extension. Installs one if there is none. */
export function findBrowser(): string {
  const chosen = chosenBy(SETTING);
  if (chosen) return chosen;
  for (const install of [() => {}, installDebianPackage, downloadWithPlaywright]) {
    install();
    const path = installed();
    if (path) return path;
  }
  throw new Error(ADVICE);
}

/** Playwright's own Firefox cannot install an extension, so there is no download to fall back on. */
export function findFirefox(): string {
  const find = () =>
    chosenBy(FIREFOX_SETTING) ??
    [onPath('firefox-esr'), onPath('firefox'), MAC_FIREFOX].find((p) => p && existsSync(p));
  if (!find()) installDebianPackage('firefox-esr');
  const path = find();
  if (path) return path;
  throw new Error(
    `No Firefox was found. Install it (Debian: sudo apt-get install firefox-esr), or set ${FIREFOX_SETTING} to its path.`,
  );
}
