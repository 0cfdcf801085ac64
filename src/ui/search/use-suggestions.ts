import { useEffect, useState } from 'preact/hooks';
import type { NameSuggestion } from '../../lookup/views';
import { askLookup } from '../../protocol/lookup';

const TYPING_PAUSE_MS = 150;
const MOST = 6;

/** One word. Several could be a recovery phrase pasted by mistake, which no registry should see. */
const FRAGMENT = /^\S{2,100}$/;

/** Names that match what is being typed. They are a convenience, so a fault only means none. */
export function useSuggestions(network: string, typed: string): NameSuggestion[] {
  const text = FRAGMENT.exec(typed.trim().toLowerCase())?.[0] ?? null;
  const [found, setFound] = useState<{ network: string; text: string; names: NameSuggestion[] }>();
  useEffect(() => {
    if (text === null) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const names = await askLookup('suggest', { network, text }).catch(() => []);
      if (wanted) setFound({ network, text, names: names.slice(0, MOST) });
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [network, text]);
  if (text === null || found?.network !== network) return [];
  // Until the new list is in, what still matches of the last one stays, so that it does not blink.
  return found.text === text ? found.names : found.names.filter(({ name }) => name.includes(text));
}
