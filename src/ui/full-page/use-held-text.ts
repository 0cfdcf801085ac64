import { useEffect } from 'preact/hooks';
import { askHeldText } from '../../protocol/held-text';
import { caughtSecret } from '../kit/secret-warning';
import { networkOf, type Route } from '../navigation/route';

/** Looks up the text that the worker kept out of this page's address, unless it is a secret. */
export function useHeldText(replace: (route: Route) => void): void {
  useEffect(() => {
    const key = new URLSearchParams(location.search).get('held');
    if (key === null) return;
    const network = networkOf(location.search);
    const arrive = (text: string | null): void =>
      replace(text && !caughtSecret(text) ? { kind: 'query', network, text } : { kind: 'home' });
    askHeldText('takeHeldText', { key }).then(arrive, () => arrive(null));
  }, [replace]);
}
