import { parseArgs } from 'node:util';
import { serveSampleDapp, startLocalnet } from '../../tests/localnet';
import { runStep } from '../step.js';
import { tour } from './tour';
import { openWindow } from './window';

function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION, CI } = process.env;
  if (DISPLAY || WAYLAND_DISPLAY) return true;
  return ['darwin', 'win32'].includes(process.platform) && !SSH_CONNECTION && !CI;
}

async function demo(): Promise<void> {
  const { values } = parseArgs({
    options: { headless: { type: 'boolean' }, build: { type: 'boolean' } },
  });
  if (values.build && !runStep('Building the extension.', 'wxt build', [], { shell: true })) {
    throw new Error('The extension could not be built.');
  }
  console.log('Starting a local Sui network, and compiling its sample packages.');
  const net = await startLocalnet();
  try {
    const requests = await serveSampleDapp(net);
    await (hasDisplay() && !values.headless ? openWindow(net) : tour(net, requests));
  } finally {
    await net.close();
  }
}

await demo().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
