import { bcs, TypeTagSerializer } from '@mysten/sui/bcs';
import { canonicalType } from './layouts';

const Event = bcs.struct('Event', {
  packageId: bcs.Address,
  module: bcs.string(),
  sender: bcs.Address,
  type: bcs.StructTag,
  contents: bcs.byteVector(),
});

/** One event, with the BCS of its whole record. */
export interface StoredEvent {
  type: string;
  contents: Uint8Array;
  bytes: Uint8Array;
}

function stored(event: typeof Event.$inferInput): StoredEvent {
  const type = canonicalType(TypeTagSerializer.tagToString({ struct: event.type }));
  const contents = Uint8Array.from(event.contents);
  return { type, contents, bytes: Event.serialize(event).toBytes() };
}

export function newEvent(type: string, contents: Uint8Array, sender: string): StoredEvent {
  const tag = TypeTagSerializer.parseFromStr(type, true).struct;
  return stored({ packageId: tag.address, module: tag.module, sender, type: tag, contents });
}

export const readEvents = (eventsBcs: string): StoredEvent[] =>
  bcs.vector(Event).fromBase64(eventsBcs).map(stored);

export const eventsBytes = (events: StoredEvent[]): Uint8Array =>
  bcs
    .vector(Event)
    .serialize(events.map(({ bytes }) => Event.parse(bytes)))
    .toBytes();
