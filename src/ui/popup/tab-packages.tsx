import type { VNode } from 'preact';
import { browser } from 'wxt/browser';
import { plural } from '../../base/translator';
import { gradeOfAnswer } from '../../lookup/summary';
import { tally } from '../../wording/tally';
import { Button } from '../kit/button';
import { CappedList } from '../kit/capped-list';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { t as kitText } from '../kit/text';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { useAnswers, worstAnswersFirst } from '../packages/use-verdicts';
import type { PanelProps } from './panel-props';
import { t } from './text';
import type { Tab } from './use-tab';

/** The tab's packages, worst first. The verdicts come from the worker, where no page can reach. */
export function TabPackages({ tab }: PanelProps): VNode {
  if (tab.status === 'active' && tab.network !== null) {
    return <PackageList key={tab.network} tab={tab} network={tab.network} />;
  }
  const state = tab.status === 'off' || tab.status === 'unsupported' ? tab.status : 'unknown';
  return (
    <Section title={t(`${state}_title`, { site: tab.site ?? t('this_site') })}>
      <p class="muted">{t(`${state}_text`)}</p>
      {state !== 'unsupported' && (
        <div>
          <Button compact onClick={() => void browser.runtime.openOptionsPage()}>
            {kitText('settings')}
          </Button>
        </div>
      )}
    </Section>
  );
}

function PackageList({ tab, network }: { tab: Tab; network: string }): VNode {
  const { site, unchecked, overLimit } = tab;
  const answers = useAnswers(network, tab.targets);
  // A name and an ID on one page can be the same package.
  const byPackage = new Map<string, string>();
  for (const target of worstAnswersFirst(tab.targets, answers)) {
    const answer = answers.of(target);
    if (answer.state === 'not-package') continue;
    byPackage.set(answer.state === 'package' ? answer.summary.packageId : target, target);
  }
  const targets = [...byPackage.values()];
  const all = targets.map(answers.of);
  const place = site === null ? network : t('place', { site, network });
  return (
    <Section
      title={t('on_this_page')}
      aside={<span class="gist">{place}</span>}
      hint={targets.length > 3 && tally(all.map(gradeOfAnswer))}
    >
      {targets.length === 0 && unchecked === 0 && <p class="muted">{t('no_packages')}</p>}
      {targets.length > 0 && (
        <CappedList class="ruled" items={targets} limit={12}>
          {(target) => {
            const answer = answers.of(target);
            const changed = answer.state === 'package' && answer.summary.changes.length > 0;
            return (
              <PackageRow key={target} network={network} target={target} answer={answer}>
                {changed && <span class="tag warn">{t('changed')}</span>}
              </PackageRow>
            );
          }}
        </CappedList>
      )}
      <ListStatus answers={answers} explain />
      {unchecked > 0 && (
        <Notice tone="warn">{t(`unchecked_${plural(unchecked)}`, { count: unchecked })}</Notice>
      )}
      {overLimit > 0 && <Notice>{t('over_limit', { count: overLimit })}</Notice>}
    </Section>
  );
}
