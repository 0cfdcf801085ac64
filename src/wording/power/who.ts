import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import type { CapHolder } from '../../lookup/authority/views';
import type { AddressHolder, Wrapper } from '../../lookup/holders/views';
import type { Signer } from '../../sui/accounts/signer';
import { shortId } from '../../sui/ids';
import { keyPart, say } from './text';

export function wrapperIn(holder: CapHolder): Wrapper | null {
  return 'wrapper' in holder ? holder.wrapper : null;
}

/** The least that it takes to use a cap, worded to follow "by". */
export function who(holder: CapHolder): string {
  const wrapper = wrapperIn(holder);
  if (wrapper) return whoRules(wrapper);
  if (holder.kind === 'address') return whoSigns(holder);
  return say(holder.kind === 'shared' ? 'who_anyone' : 'who_object');
}

export function issuerLabel(issuer: string): string {
  return inertText(issuer.replace(/^https:\/\//, ''));
}

function whoSigns({ signer, aliases }: AddressHolder): string {
  const own = whoHasKeys(signer);
  // A committee that an alias may get round must not read as the whole answer.
  if (!aliases) return signer.scheme === 'multisig' ? say('who_aliases_unread', { who: own }) : own;
  const count = aliases.others.length;
  if (count === 0) return own;
  const others = say(`who_alias_${plural(count)}`, { count });
  return aliases.ownKey ? say('who_or', { first: own, second: others }) : others;
}

function whoHasKeys(signer: Signer): string {
  if (signer.scheme === 'zklogin')
    return say('who_zklogin', { issuer: issuerLabel(signer.issuer) });
  if (signer.scheme !== 'multisig') return say(`who_${keyPart(signer.scheme)}`);
  const { members, weights, fewestSigners: fewest } = signer;
  if (fewest === 1) return say('who_multisig_alone', { members });
  const isEven = new Set(weights).size === 1;
  return say(isEven ? 'who_multisig' : 'who_multisig_weighted', { fewest, members });
}

// An unknown type's name is its publisher's choice, so it stays out of the sentence.
function whoRules({ rule, packageId }: Wrapper): string {
  if (!rule) return say('who_package', { id: shortId(packageId) });
  if (rule.kind === 'admin') return say('who_admin', { id: shortId(rule.admin) });
  return say(`who_${keyPart(rule.kind)}`, rule);
}

/** For a section's heading. Null where the kind of holder says as much. */
export function holderGist(holder: CapHolder): string | null {
  const wrapper = wrapperIn(holder);
  if (wrapper?.rule?.kind === 'quorum') return say('gist_quorum', wrapper.rule);
  if (holder.kind !== 'address') return null;
  const { signer, keyless, aliases } = holder;
  if (keyless) return say('gist_keyless');
  if (aliases?.others[0]) return say('gist_aliases');
  if (signer.scheme === 'multisig') {
    return say('gist_multisig', { fewest: signer.fewestSigners, members: signer.members });
  }
  return signer.scheme === 'unknown' ? null : say(`gist_${keyPart(signer.scheme)}`);
}
