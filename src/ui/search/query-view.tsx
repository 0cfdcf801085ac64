import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import type { Subject } from '../../lookup/query/resolve-query';
import { askLookup } from '../../protocol/lookup';
import { Failure, Loading } from '../kit/await';
import { lazy } from '../kit/lazy';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { QueryLink } from '../navigation/query-link';
import type { Query } from '../navigation/route';
import { t } from './text';
import { useSuggestions } from './use-suggestions';

const PackageReport = lazy(async () => (await import('../report/package-report')).PackageReport);
const TransactionReport = lazy(
  async () => (await import('../transaction/transaction-report')).TransactionReport,
);
const ObjectReport = lazy(async () => (await import('../inspect/object-report')).ObjectReport);
const TypeReport = lazy(async () => (await import('../inspect/type-report')).TypeReport);
const MemberReport = lazy(async () => (await import('../inspect/member-report')).MemberReport);
const BytesReport = lazy(async () => (await import('../inspect/bytes-report')).BytesReport);

/** Finds out what a person's text names, and shows that. */
export function QueryView({ network, text }: Query): VNode {
  const subject = useAsync(
    useCallback(() => askLookup('resolve', { network, text }), [network, text]),
  );
  if (subject.state === 'ready') return <SubjectView subject={subject.value} />;
  const mistyped = subject.state === 'failed' && subject.error.name === 'InputError';
  return (
    <>
      <h1 class="visually-hidden">{t('heading')}</h1>
      {subject.state === 'loading' ? (
        <Loading>{t('resolving')}</Loading>
      ) : (
        <Failure title={t(mistyped ? 'not_found' : 'failed')} {...subject} />
      )}
      {mistyped && <SimilarNames network={network} text={text} />}
    </>
  );
}

function SubjectView({ subject }: { subject: Subject }): VNode {
  switch (subject.kind) {
    case 'package':
      if (subject.type !== undefined) return <TypeReport {...subject} type={subject.type} />;
      if (subject.member) return <MemberReport {...subject} member={subject.member} />;
      return <PackageReport {...subject} />;
    case 'transaction':
      return <TransactionReport {...subject} />;
    case 'object':
      return <ObjectReport {...subject} />;
    case 'bytes':
      return <BytesReport {...subject} />;
  }
}

function SimilarNames({ network, text }: Query): VNode | null {
  const names = useSuggestions(network, text);
  if (names.length === 0) return null;
  return (
    <Section title={t('similar')}>
      <ul class="plain-list ruled">
        {names.map(({ name }) => (
          <li key={name}>
            <QueryLink network={network} text={name}>
              {inertText(name)}
            </QueryLink>
          </li>
        ))}
      </ul>
    </Section>
  );
}
