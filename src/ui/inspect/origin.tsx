import type { VNode } from 'preact';
import { plural } from '../../base/translator';
import { tellingParts, typeParts, type TypePart } from '../../lookup/objects/type-parts';
import { gradeOfAnswer } from '../../lookup/summary';
import { isSystemPackage } from '../../sui/ids';
import type { MoveType } from '../../sui/values/move-type';
import { commaList } from '../../wording/phrases';
import { tally } from '../../wording/tally';
import { Section } from '../kit/section';
import { FailedPackages } from '../packages/failed-packages';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { useAnswers, worstAnswersFirst } from '../packages/use-verdicts';
import { t } from '../values/text';
import { OriginVerdict } from './origin-verdict';

/** Who stands behind a type. With several packages, no one verdict is drawn larger than the rest. */
export function Origin({ network, type }: { network: string; type: MoveType }): VNode | null {
  const [outer] = typeParts(type);
  const parts = tellingParts(type);
  const [first] = parts;
  if (!outer || !first) return null;
  const name = outer.names[0] ?? '';
  const wrapped = isSystemPackage(outer.packageId);
  const note = wrapped ? t(first.outer ? 'all_system' : 'wrapper', { name }) : null;
  return parts.length === 1 ? (
    <OriginVerdict key={first.packageId} network={network} part={first} note={note} />
  ) : (
    <OriginList
      network={network}
      parts={parts}
      title={t('packages')}
      hint={[note, t('packages_hint')].filter(Boolean).join(' ')}
    />
  );
}

interface ListProps {
  network: string;
  parts: TypePart[];
  title: string;
  hint?: string;
}

export function OriginList({ network, parts, ...heading }: ListProps): VNode {
  const names = new Map(parts.map((part) => [part.packageId, commaList(part.names)]));
  const answers = useAnswers(network, [...names.keys()]);
  return (
    <>
      <FailedPackages
        network={network}
        answers={answers.all}
        title={(count) => t(`failed_${plural(count)}`, { count })}
      />
      <Section
        {...heading}
        aside={<span class="gist">{tally(answers.all.map(gradeOfAnswer))}</span>}
      >
        <ul class="plain-list ruled">
          {worstAnswersFirst([...names.keys()], answers).map((target) => (
            <PackageRow key={target} network={network} target={target} answer={answers.of(target)}>
              <span class="tag defines">{t('defines', { names: names.get(target) ?? '' })}</span>
            </PackageRow>
          ))}
        </ul>
        <ListStatus answers={answers} explain />
      </Section>
    </>
  );
}
