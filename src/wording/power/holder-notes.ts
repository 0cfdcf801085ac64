import { inertText } from '../../base/inert-text';
import type { CapHolder } from '../../lookup/authority/views';
import type { AddressHolder, Wrapper } from '../../lookup/holders/views';
import { keyPart, type Key, type Say } from './say';
import { issuerLabel } from './who';

/** What is known of a holder and how, a paragraph each. They can name an endpoint. */
export function holderNotes(say: Say, holder: CapHolder): string[] {
  if (holder.kind === 'address') return addressNotes(say, holder);
  if (holder.kind !== 'object' && holder.kind !== 'wrapped') return [];
  if (holder.wrapper) return [ruleNote(say, holder.wrapper)];
  const problem = 'problem' in holder ? holder.problem : undefined;
  return [problem ? because(say, 'wrapper_failed', problem) : say('wrapper_unknown')];
}

export function because(say: Say, key: Key, problem: string | undefined): string {
  return problem ? `${say(key)} ${inertText(problem)}` : say(key);
}

function addressNotes(say: Say, holder: AddressHolder): string[] {
  const { keyless, wrapper, problems } = holder;
  if (keyless) return [];
  if (wrapper) return [say('sent_to_object')];
  return [
    signerNote(say, holder),
    aliasNote(say, holder),
    ...(problems.name ? [because(say, 'name_failed', problems.name)] : []),
  ];
}

function signerNote(say: Say, { signer, problems }: AddressHolder): string {
  const proved = (text: string): string => `${text} ${say('signer_proved')}`;
  switch (signer.scheme) {
    case 'unknown':
      return because(say, problems.signer ? 'signer_failed' : 'signer_unknown', problems.signer);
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

function aliasNote(say: Say, { aliases, problems }: AddressHolder): string {
  if (!aliases) return because(say, 'aliases_failed', problems.aliases);
  if (aliases.others.length === 0) return say('aliases_none');
  return say(aliases.ownKey ? 'aliases_some' : 'aliases_only');
}

function ruleNote(say: Say, { rule }: Wrapper): string {
  const meaning = rule ? say(`rule_${keyPart(rule.kind)}`, rule) : say('rule_none');
  return `${meaning} ${say('rule_upgradeable')}`;
}
