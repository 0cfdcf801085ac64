import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { BUILT_IN_NETWORKS } from '../../sites/network';
import type { Settings } from '../../storage/settings/schema';
import type { Async } from '../kit/use-async';

interface Props {
  label: string;
  networks: string[];
  value: string;
  onPick(network: string): void;
}

export function NetworkSelect({ label, networks, value, onPick }: Props): VNode {
  // A link can name a network that is not set up, and the choice must not show another for it.
  const names = networks.includes(value) ? networks : [...networks, value];
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onPick(event.currentTarget.value)}
    >
      {names.map((name) => (
        <option key={name} value={name}>
          {inertText(name)}
        </option>
      ))}
    </select>
  );
}

export function networkNames(settings: Async<Settings>): string[] {
  const networks = settings.state === 'ready' ? settings.value.networks : BUILT_IN_NETWORKS;
  return networks.map(({ name }) => name);
}
