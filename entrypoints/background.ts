import { defineBackground } from 'wxt/utils/define-background';
import { startPermissions } from '../src/extension/permissions/start';
import { startRebuild } from '../src/extension/rebuild/start';
import { startShortcuts } from '../src/extension/shortcuts/start';
import { startTabs } from '../src/extension/tabs/start';
import { startTrustedRoot } from '../src/extension/trusted-root';
import { startWallet } from '../src/extension/wallet/start';
import { startWatch } from '../src/extension/watch/start';
import { createContext } from '../src/extension/worker/context';
import { startFacts } from '../src/extension/worker/facts-handlers';
import { startInspect } from '../src/extension/worker/inspect-handlers';
import { startLookups } from '../src/extension/worker/lookup-handlers';
import { suggestNames } from '../src/lookup/suggest';

// Listeners are added before anything is awaited: the event that woke the worker does not wait.
export default defineBackground(() => {
  const context = createContext();
  startLookups(context);
  startFacts(context);
  startInspect(context);
  startRebuild(context);
  startTabs(context);
  startWallet(context);
  startWatch(context);
  startTrustedRoot();
  startPermissions();
  startShortcuts(async (network, text) => suggestNames(await context.lookup(network), text));
});
