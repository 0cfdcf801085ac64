import { browser } from 'wxt/browser';
import { inertText } from '../../base/inert-text';
import type { NameSuggestion } from '../../lookup/views';
import { MAINNET } from '../../sites/network';
import { readSettings } from '../../storage/settings/store';
import { mayHoldSecret } from '../../sui/secrets/secret';
import { reportUrl, typedQuery } from './query';
import { t } from './text';

export type Suggest = (network: string, text: string) => Promise<NameSuggestion[]>;

export function startOmnibox(suggest: Suggest): void {
  const { omnibox, tabs } = browser;
  void omnibox.setDefaultSuggestion({ description: description(t('omnibox_hint')) });

  let latest = '';
  omnibox.onInputChanged.addListener(async (input, show) => {
    latest = input;
    const { network, text } = typedQuery(await readSettings(), input);
    const names =
      text === '' || mayHoldSecret(text) ? [] : await suggest(network, text).catch(() => []);
    if (latest !== input) return;
    // The name alone: a publisher's description could pose as a verdict in the address bar.
    show(
      names.map(({ name }) => ({
        content: network === MAINNET.name ? name : `${network} ${name}`,
        description: description(t('omnibox_lookup', { text: inertText(name), network })),
      })),
    );
  });

  omnibox.onInputEntered.addListener(async (input, where) => {
    const url = reportUrl(typedQuery(await readSettings(), input));
    if (where === 'currentTab') await tabs.update({ url });
    else await tabs.create({ url, active: where === 'newForegroundTab' });
  });
}

// Chrome reads a description as XML, and Firefox as text.
function description(text: string): string {
  if (import.meta.env.FIREFOX) return text;
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
