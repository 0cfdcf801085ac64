import { afterAll, afterEach, beforeAll } from 'vitest';
import { startLocalnet, type Localnet } from './localnet';

/** One localnet for the tests of a file, with its faults and log cleared after each. */
export function useLocalnet(): Localnet {
  const net = {} as Localnet;
  beforeAll(async () => void Object.assign(net, await startLocalnet()));
  afterEach(() => net.reset());
  afterAll(() => net.close?.());
  return net;
}
