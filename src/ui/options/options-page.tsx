import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { onSettingsChanged, readSettings } from '../../storage/settings/store';
import { Failure } from '../kit/await';
import { useCurrent } from '../kit/use-current';
import { BackupSection } from './backup/backup-section';
import { UnreadableNotices } from './backup/unreadable-notices';
import { BadgesSection } from './badges-section';
import { BlockListsSection } from './block-lists-section';
import { CacheSection } from './cache-section';
import { NetworksSection } from './networks/networks-section';
import { PermissionNotice } from './permission-notice';
import { RootSection } from './root-section';
import { ServicesSection } from './services-section';
import { SigningSection } from './signing-section';
import { SitesSection } from './sites-section';
import { t } from './text';
import './options.css';

const SECTIONS = [
  'sites',
  'badges',
  'signing',
  'lists',
  'networks',
  'root',
  'cache',
  'services',
  'backup',
] as const;

export function OptionsPage(): VNode | null {
  const stored = useCurrent(readSettings, onSettingsChanged);
  useEffect(() => {
    document.title = t('page_title');
    // The browser looked for the fragment before there was anything to find.
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [stored.state]);
  if (stored.state === 'loading') return null;
  if (stored.state === 'failed') return <Failure error={stored.error} retry={stored.retry} />;
  const settings = stored.value;
  const { name, version } = browser.runtime.getManifest();
  return (
    <div class="options">
      <header>
        <div class="masthead">
          <img src="/icons/48.png" alt="" width="36" height="36" />
          <div>
            <h1>{t('title')}</h1>
            <p class="muted small">{`${name} ${version}`}</p>
          </div>
        </div>
        <nav aria-label={t('sections')}>
          {SECTIONS.map((id) => (
            <a key={id} href={`#${id}`}>
              {t(id)}
            </a>
          ))}
        </nav>
      </header>
      <main class="stack">
        <UnreadableNotices />
        <PermissionNotice />
        <SitesSection settings={settings} />
        <BadgesSection settings={settings} />
        <SigningSection settings={settings} />
        <BlockListsSection settings={settings} />
        <NetworksSection settings={settings} />
        <RootSection />
        <CacheSection settings={settings} />
        <ServicesSection settings={settings} />
        <BackupSection settings={settings} />
      </main>
    </div>
  );
}
