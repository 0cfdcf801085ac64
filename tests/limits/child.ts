import { readFileSync } from 'node:fs';
import { outcomeOf, READERS } from './readers';

const [reader, path] = process.argv.slice(2);
const input = readFileSync(path);
globalThis.gc();
const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
const outcome = await outcomeOf(() => READERS[reader](input));
const { user, system } = process.cpuUsage(cpu);

// On Linux `maxRSS` starts at the parent's figure.
function peakKb() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}
const mb = (peakKb() * 1024 - memory) / 2 ** 20;
console.log(JSON.stringify({ outcome, ms: (user + system) / 1000, mb }));
