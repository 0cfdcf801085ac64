import { setMaxListeners } from 'node:events';

/** Leaves time to print an answer within 30 seconds. */
const SERVICES_MS = 25_000;

/** Aborts when the services have had their time. */
export function servicesDeadline(ms = SERVICES_MS): AbortSignal {
  const signal = AbortSignal.timeout(ms);
  // Every queued request listens to it, and Node warns from the eleventh on.
  setMaxListeners(0, signal);
  return signal;
}
