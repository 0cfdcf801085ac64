import { cpus, loadavg } from 'node:os';
import { benchExplorer } from './explorer';
import { benchLimits } from './limits';
import { benchLookups } from './lookups';
import { benchPage } from './page';
import { benchRebuild } from './rebuild';
import { benchRevisit } from './revisit';
import { benchSigning } from './signing';
import { benchVerify } from './verify';
import { benchVersions } from './versions';

const SUITES = {
  verify: benchVerify,
  limits: benchLimits,
  versions: benchVersions,
  lookups: benchLookups,
  signing: benchSigning,
  // This one compiles its sample package as it is imported.
  explain: async () => (await import('./explain')).benchExplain(),
  rebuild: benchRebuild,
  // It loads the compiler as it is imported.
  decompile: async () => (await import('./decompile')).benchDecompile(),
  revisit: benchRevisit,
  page: benchPage,
  explorer: benchExplorer,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in SUITES));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". They are ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}\n`);
console.log('| What | Ours | Beside | Target | Met |\n| --- | --- | --- | --- | --- |');
for (const name of asked.length > 0 ? asked : Object.keys(SUITES)) {
  for (const { what, ours, peer, target, met } of await SUITES[name]()) {
    console.log(`| ${[what, ours, peer, target, met ? 'yes' : 'no'].join(' | ')} |`);
  }
}
