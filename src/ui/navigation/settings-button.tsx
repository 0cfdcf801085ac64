import type { VNode } from 'preact';
import { browser } from 'wxt/browser';
import { Button } from '../kit/button';
import { t } from '../kit/text';

export function SettingsButton(): VNode {
  const open = (): void => void browser.runtime.openOptionsPage();
  return <Button look="quiet" icon="settings" label={t('settings')} onClick={open} />;
}
