import type { AuthorityView, CapHolder } from '../../lookup/authority/views';
import type { UpgradePolicy } from '../../sui/upgrade-cap';
import { holderLines } from './holder';

const POLICIES: Record<UpgradePolicy, string> = {
  compatible: 'compatible: any function body can change',
  additive: 'additive: code can be added and dependencies can move',
  'dependencies-only': 'dependencies only: only dependencies can move',
  unknown: 'one that this version of Sui Provenance does not know',
};

export function authorityLines({ immutable, capId, policy, holder }: AuthorityView): string[] {
  return [
    holderText(holder),
    ...holderLines(holder),
    ...(policy && !immutable ? [`Policy: ${POLICIES[policy]}`] : []),
    ...(capId ? [`UpgradeCap: ${capId}`] : []),
  ];
}

function holderText(holder: CapHolder): string {
  switch (holder.kind) {
    case 'address':
      if (holder.keyless) {
        return `Immutable: its UpgradeCap was sent to ${holder.address}, an address that no key can have.`;
      }
      return `The address ${holder.address} can upgrade it.`;
    case 'object':
      return `The object ${holder.objectId} holds its UpgradeCap, and that object's rules decide.`;
    case 'shared':
      return 'Anyone can upgrade it: its UpgradeCap is a shared object.';
    case 'frozen':
      return 'Immutable: its UpgradeCap is frozen.';
    case 'wrapped':
      return `Its UpgradeCap was put inside another object${holder.transaction ? ` by ${holder.transaction}` : ''}, and may still be used.`;
    case 'destroyed':
      return `Immutable: its UpgradeCap was destroyed by ${holder.transaction}.`;
    case 'system':
      return "It changes with Sui's protocol, when the validators agree.";
    case 'unknown':
      return holder.why === 'cap-not-found'
        ? 'Unknown: its UpgradeCap was not found, so it may still be upgraded.'
        : 'Unknown: its UpgradeCap is wrapped or destroyed, and the node no longer knows which.';
  }
}
