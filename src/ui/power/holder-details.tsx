import type { ComponentChild, VNode } from 'preact';
import type { CapHolder } from '../../lookup/authority/views';
import { shortId } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import { holderNotes } from '../../wording/power/holder-notes';
import { say } from '../../wording/power/text';
import { wrapperIn } from '../../wording/power/who';
import { CopyId } from '../kit/copy-id';
import { DetailsList } from '../kit/details-list';
import { QueryLink } from '../navigation/query-link';

type Row = [string, ComponentChild];

interface Props {
  network: string;
  holder: CapHolder;
  /** These come after the holder's own. */
  rows: Row[];
}

/** What is known of whoever has a cap, and the IDs to follow. */
export function HolderDetails({ network, holder, rows }: Props): VNode {
  const all = [...addressRows(holder), ...wrapperRows(network, holder), ...rows];
  return (
    <>
      {holderNotes(holder).map((note) => (
        <p key={note} class="muted small">
          {note}
        </p>
      ))}
      {all.some(([, value]) => value) && <DetailsList rows={all} />}
    </>
  );
}

function addressRows(holder: CapHolder): Row[] {
  if (holder.kind === 'object') return [[say('held_by'), <CopyId id={holder.objectId} />]];
  if (holder.kind !== 'address') return [];
  const { address, name, aliases } = holder;
  const others = aliases?.others.map((alias) => (
    <div key={alias}>
      <CopyId id={alias} />
    </div>
  ));
  return [
    [say('held_by'), <CopyId id={address} />],
    [say('suins'), name && say('suins_value', { name })],
    [say('aliases'), others?.[0] && others],
  ];
}

function wrapperRows(network: string, holder: CapHolder): Row[] {
  const wrapper = wrapperIn(holder);
  if (!wrapper) return [];
  const { objectId, type, packageId, owner } = wrapper;
  const link = (text: string, label: string): VNode => (
    <QueryLink network={network} text={text}>
      {label}
    </QueryLink>
  );
  const name = type.replace(/<.*/s, '').slice(packageId.length + '::'.length);
  return [
    [say('kept_in'), link(objectId, name)],
    [say('ruled_by'), link(packageId, knownPackage(packageId)?.title ?? shortId(packageId))],
    [say('wrapper_owner'), owner && <CopyId id={owner} />],
  ];
}
