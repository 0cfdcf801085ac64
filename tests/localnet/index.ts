// The one entry for code outside `tests/`: the local network, and a browser that is attached to it.

export { badgeOf, verdictsOn } from './browser/badges';
export { startBrowser, type Browser } from './browser/browser';
export { findBrowser } from './browser/find-browser';
export { BUILD, extensionFlags, networkFlags } from './browser/launch';
export { until } from './browser/until';
export { watch } from './browser/watch-dapps';
export { SAMPLE_DAPP, serveSampleDapp } from './dapp/sample-dapp';
export { EXPLORER_HOST, NODE_HOSTS, startLocalnet, type Localnet } from './localnet';
export type { SampleRequest } from './samples/requests';
