import { defineBackground } from 'wxt/utils/define-background';
import { suggestNames } from '../src/lookup/query/suggest-names';
import { createContext } from '../src/worker/context';
import { startFacts } from '../src/worker/facts-handlers';
import { startInspect } from '../src/worker/inspect-handlers';
import { startLookups } from '../src/worker/lookup-handlers';
import { startPermissions } from '../src/worker/permissions';
import { startPower } from '../src/worker/power-handlers';
import { startRebuild } from '../src/worker/rebuild-handlers';
import { startShortcuts } from '../src/worker/shortcuts/start';
import { startWallet } from '../src/worker/signing/start';
import { startTabs } from '../src/worker/tabs/start';
import { startTrustedRoot } from '../src/worker/trusted-root/start';
import { startWatch } from '../src/worker/watch/start';

// Listeners are added before anything is awaited: the event that woke the worker does not wait.
export default defineBackground(() => {
  const context = createContext();
  startLookups(context);
  startFacts(context);
  startInspect(context);
  startPower(context);
  startRebuild(context);
  startTabs(context);
  startWallet(context);
  startWatch(context);
  startTrustedRoot();
  startPermissions();
  startShortcuts(async (network, text) => suggestNames(await context.lookup(network), text));
});
