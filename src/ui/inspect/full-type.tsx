import type { ComponentChild, VNode } from 'preact';
import { shortId } from '../../sui/ids';
import { datatypesIn, fullName, typeText, type MoveType } from '../../sui/values/move-type';
import { QueryLink } from '../navigation/query-link';

/** A type with every address in full, since a copy can match the ends of one. Each is a link. */
export function FullType({ network, type }: { network: string; type: MoveType }): VNode {
  const ids = new Set(datatypesIn(type).map((datatype) => datatype.package));
  const piece = (text: string): ComponentChild =>
    ids.has(text) ? (
      <QueryLink network={network} text={text}>
        {shortId(text).includes('…') ? text : shortId(text)}
      </QueryLink>
    ) : (
      text
    );
  return (
    <code class="full-type">
      {typeText(type, fullName)
        .split(/(0x[0-9a-f]{64})(?=::)/)
        .map(piece)}
    </code>
  );
}
