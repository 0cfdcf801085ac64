import type { CapHolder } from '../../lookup/authority/views';
import { holderNotes } from '../../wording/power/holder-notes';
import { say } from '../../wording/power/text';
import { wrapperIn } from '../../wording/power/who';

/** What is known of whoever has a cap, with every ID in full. */
export function holderLines(holder: CapHolder): string[] {
  const account = holder.kind === 'address' ? holder : null;
  const wrapper = wrapperIn(holder);
  const rows = [
    [say('suins'), account?.name && say('suins_value', { name: account.name })],
    [say('aliases'), account?.aliases?.others.join(', ')],
    [say('kept_in'), wrapper && `${wrapper.objectId}, of type ${wrapper.type}`],
    [say('ruled_by'), wrapper?.packageId],
    [say('wrapper_owner'), wrapper?.owner],
  ];
  return [
    ...holderNotes(holder),
    ...rows.filter(([, value]) => value).map((row) => row.join(': ')),
  ];
}
