import type { VNode } from 'preact';
import { httpsUrl } from '../../../base/https-url';
import { shortId } from '../../../sui/ids';
import type { FieldValue } from '../../../sui/layouts/field-value';
import { CopyId } from '../../kit/copy-id';
import { ExternalLink } from '../../kit/external-link';
import { QueryLink } from '../../navigation/query-link';
import { LongText } from '../../values/long-text';

interface Props {
  network: string;
  value: Extract<FieldValue, { text: string }>;
}

export function Leaf({ network, value: { kind, text } }: Props): VNode {
  switch (kind) {
    case 'address':
    case 'uid':
      return <CopyId id={text} />;
    case 'id':
      return (
        <QueryLink network={network} text={text}>
          <code title={text}>{shortId(text)}</code>
        </QueryLink>
      );
    case 'url':
      return httpsUrl(text) ? <ExternalLink href={text} /> : <LongText text={`"${text}"`} />;
    case 'string':
      return <LongText text={`"${text}"`} />;
    default:
      return <code>{text}</code>;
  }
}
