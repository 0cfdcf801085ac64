import { useCallback, useEffect, useState } from 'preact/hooks';
import { caughtSecret } from '../kit/secret-warning';
import { pathOf, routeOf, type Route } from '../navigation/route';
import { useHeldText } from './use-held-text';

/** Routes that have no address, by the key in their history entry. A reload forgets them. */
const held = new Map<unknown, Route>();

function currentRoute(): Route {
  const given = [...new URLSearchParams(location.search).values(), location.hash];
  if (given.some((text) => caughtSecret(text, true)))
    history.replaceState(null, '', location.pathname);
  return held.get(history.state) ?? routeOf(location.search);
}

/** The route in the address bar, with working Back and Forward. */
export function useHistory(): { route: Route; visit: number; open(route: Route): void } {
  const [state, setState] = useState(() => ({ route: currentRoute(), visit: 0 }));
  const arrive = useCallback(
    () => setState(({ visit }) => ({ route: currentRoute(), visit: visit + 1 })),
    [],
  );
  useEffect(() => {
    addEventListener('popstate', arrive);
    return () => removeEventListener('popstate', arrive);
  }, [arrive]);

  const go = useCallback(
    (route: Route, step: 'pushState' | 'replaceState'): void => {
      const path = pathOf(route);
      if (path === null) {
        const key = crypto.randomUUID();
        held.set(key, route);
        history[step](key, '', location.pathname);
      } else if (path !== location.pathname + location.search || history.state !== null) {
        history[step](null, '', path);
      }
      scrollTo(0, 0);
      arrive();
    },
    [arrive],
  );
  const open = useCallback((route: Route) => go(route, 'pushState'), [go]);
  useHeldText(useCallback((route: Route) => go(route, 'replaceState'), [go]));
  return { ...state, open };
}
