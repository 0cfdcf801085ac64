import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { browser } from 'wxt/browser';
import catalogue from '../../../locales/en/welcome.json';
import { translator } from '../../base/translator';
import { Button } from '../kit/button';
import { LEGEND } from '../kit/legend';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { VerdictPill } from '../kit/verdict-pill';
import { PermissionNotice } from '../options/permission-notice';
import { OfferBlockLists } from './offer-block-lists';
import { WatchDapps } from './watch-dapps';
import './welcome.css';

const t = translator(catalogue);

export function WelcomePage(): VNode {
  useEffect(() => {
    document.title = t('title');
  }, []);
  return (
    <main class="welcome stack">
      <header>
        <img src="/icons/128.png" alt="" width="88" height="88" />
        <h1>{t('title')}</h1>
        <p class="muted">{t('lead')}</p>
        <div class="row">
          <a class="button primary" href="https://suiscan.xyz/mainnet/object/0x2" rel="noreferrer">
            {t('try')}
          </a>
          <Button icon="settings" onClick={() => void browser.runtime.openOptionsPage()}>
            {t('options')}
          </Button>
        </div>
      </header>
      <PermissionNotice />
      <WatchDapps />
      <OfferBlockLists />
      <Section title={t('badges')} hint={t('badges_hint')}>
        <dl class="legend">
          {LEGEND.map((verdict) => (
            <div key={verdict}>
              <dt>
                <VerdictPill verdict={verdict} />
              </dt>
              <dd>{t(verdict)}</dd>
            </div>
          ))}
        </dl>
        <Notice tone="warn" title={t('limit_title')}>
          {t('limit')}
        </Notice>
      </Section>
      <Ways />
      <p class="muted small">{t('privacy')}</p>
    </main>
  );
}

// Empty where another extension took the keys first, or the person cleared them.
async function popupKeys(): Promise<string> {
  const commands = await browser.commands.getAll();
  return commands.find(({ name }) => name === '_execute_action')?.shortcut ?? '';
}

function Ways(): VNode {
  const keys = useAsync(popupKeys);
  return (
    <Section title={t('ways')}>
      <div class="ways">
        <div>
          <h3>{t('way_toolbar_title')}</h3>
          <p class="muted">
            {t('way_toolbar')}{' '}
            {keys.state === 'ready' && keys.value && (
              <>
                {t('way_keys')} <kbd>{keys.value}</kbd>
              </>
            )}
          </p>
        </div>
        <div>
          <h3>{t('way_search_title')}</h3>
          <p class="muted">
            {t('way_search')} <kbd>{browser.runtime.getManifest().omnibox?.keyword}</kbd>
          </p>
        </div>
        <div>
          <h3>{t('way_sites_title')}</h3>
          <p class="muted">{t('way_sites')}</p>
        </div>
      </div>
    </Section>
  );
}
