import sentences from '../../locales/en/warnings.json';
import { amountText, SUI_DECIMALS } from '../sui/amount-text';
import type { Command } from '../sui/transaction/transaction';
import { FRAMEWORK, type Facts } from './facts';
import type { Movements, Reach, Warning, WarningCode } from './movements';
import type { Run } from './run-commands';
import { SENTENCE_OF } from './warning-sentences';

const HIGH_GAS = 10n * 10n ** BigInt(SUI_DECIMALS);

const CAPABILITIES = new Set(
  [
    'package::UpgradeCap',
    'package::Publisher',
    'coin::TreasuryCap',
    'coin::DenyCap',
    'coin::DenyCapV2',
    'kiosk::KioskOwnerCap',
  ].map((name) => `${FRAMEWORK}::${name}`),
);

/** None of these is public, so no package can call one unseen. Each takes who gains second. */
const GRANTS = new Map<string, WarningCode>([
  ['address_alias::add', 'account-handover'],
  ['address_alias::replace_all', 'account-handover'],
  ['allowance::new', 'allowance'],
  ['allowance::propose_for_app', 'allowance'],
]);

type Moved = Omit<Movements, 'warnings'>;

function warning(code: WarningCode, command: number | null, values = {}): Warning {
  const given: Warning['values'] = values;
  const detail = sentences[SENTENCE_OF[code]].replace(
    /\{(\w+)\}/g,
    (whole, name: string) => given[name] ?? whole,
  );
  return { code, command, detail, values };
}

export function assetWarnings(moved: Moved, { signatures = [] }: Facts): Warning[] {
  const { signer, sends, reach } = moved;
  const away = sends.filter(({ to }) => to === null || to !== signer);
  // A function that is only still being read raises none: most calls just borrow a capability.
  const mayKeep = ({ access, command }: Reach): boolean =>
    access === 'take' || (access === 'unknown' && signatures[command] === null);
  const [gas] = [
    ...sends.filter(({ to, from }) => to === null || to !== signer || to !== from),
    ...reach.filter(({ access }) => access !== 'read'),
  ].filter(({ gasCoin }) => gasCoin);
  const capabilities = [...away, ...reach.filter(mayKeep)].flatMap(({ type, from, command }) => {
    const [name = ''] = type?.split('<') ?? [];
    if (from !== signer || !CAPABILITIES.has(name)) return [];
    return [warning('capability', command, { capability: name.split('::').at(-1) })];
  });
  return [...(gas ? [warning('whole-balance', gas.command)] : []), ...capabilities];
}

export function commandWarnings(commands: Command[], { addresses }: Run): Warning[] {
  return commands.flatMap((command, at) => {
    if (command.kind === 'Publish' || command.kind === 'Upgrade') return [warning('new-code', at)];
    if (command.kind !== 'MoveCall' || command.target !== FRAMEWORK) return [];
    const code = GRANTS.get(`${command.module}::${command.function}`);
    const address = addresses.get(at)?.[1] ?? sentences.another_address;
    return code ? [warning(code, at, { address })] : [];
  });
}

export function gasWarnings({ signer, gas }: Moved, sender: string | null): Warning[] {
  const { owner, budget } = gas;
  const paysForAnother = sender !== null && owner === signer && sender !== signer;
  const isHigh = budget !== null && BigInt(budget) > HIGH_GAS;
  return [
    ...(paysForAnother ? [warning('pays-for-another', null, { address: sender })] : []),
    ...(isHigh ? [warning('high-gas', null, { budget: amountText(budget, SUI_DECIMALS) })] : []),
  ];
}
