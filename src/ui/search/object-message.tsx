import type { VNode } from 'preact';
import { Notice } from '../kit/notice';
import { SubjectHeader } from '../report/subject-header';
import { t } from './text';

export function ObjectMessage({ network, objectId }: { network: string; objectId: string }): VNode {
  return (
    <>
      <SubjectHeader title={t('object')} network={network} id={objectId} />
      <Notice>{t('object_message')}</Notice>
    </>
  );
}
