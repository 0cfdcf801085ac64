import { inertText } from '../../base/inert-text';
import type { CapHolder } from '../../lookup/authority/views';
import type { AddressHolder, Wrapper } from '../../lookup/holders/views';
import { keyPart, type Key, say } from './text';
import { issuerLabel } from './who';

/** What is known of a holder and how, a paragraph each. They can name an endpoint. */
export function holderNotes(holder: CapHolder): string[] {
  if (holder.kind === 'address') return addressNotes(holder);
  if (holder.kind !== 'object' && holder.kind !== 'wrapped') return [];
  if (holder.wrapper) return [ruleNote(holder.wrapper)];
  const problem = 'problem' in holder ? holder.problem : undefined;
  return [problem ? because('wrapper_failed', problem) : say('wrapper_unknown')];
}

export function because(key: Key, problem: string | undefined): string {
  return problem ? `${say(key)} ${inertText(problem)}` : say(key);
}

function addressNotes(holder: AddressHolder): string[] {
  const { keyless, wrapper, problems } = holder;
  if (keyless) return [];
  if (wrapper) return [say('sent_to_object')];
  return [
    signerNote(holder),
    aliasNote(holder),
    ...(problems.name ? [because('name_failed', problems.name)] : []),
  ];
}

function signerNote({ signer, problems }: AddressHolder): string {
  const proved = (text: string): string => `${text} ${say('signer_proved')}`;
  switch (signer.scheme) {
    case 'unknown':
      return because(problems.signer ? 'signer_failed' : 'signer_unknown', problems.signer);
    case 'zklogin':
      return proved(say('signer_zklogin', { issuer: issuerLabel(signer.issuer) }));
    case 'multisig': {
      const { members, threshold, fewestSigners: fewest } = signer;
      const weights = signer.weights.join(', ');
      return proved(say('signer_multisig', { members, threshold, weights, fewest }));
    }
    default:
      return proved(say(`signer_${keyPart(signer.scheme)}`));
  }
}

function aliasNote({ aliases, problems }: AddressHolder): string {
  if (!aliases) return because('aliases_failed', problems.aliases);
  if (aliases.others.length === 0) return say('aliases_none');
  return say(aliases.ownKey ? 'aliases_some' : 'aliases_only');
}

function ruleNote({ rule }: Wrapper): string {
  const meaning = rule ? say(`rule_${keyPart(rule.kind)}`, rule) : say('rule_none');
  return `${meaning} ${say('rule_upgradeable')}`;
}
