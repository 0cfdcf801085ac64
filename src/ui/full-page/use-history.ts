import { useCallback, useEffect, useState } from 'preact/hooks';
import { pathOf, routeOf, type Route } from '../navigation/route';

/** Routes that have no address, by the key in their history entry. A reload forgets them. */
const held = new Map<unknown, Route>();

const currentRoute = (): Route => held.get(history.state) ?? routeOf(location.search);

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

  const open = useCallback(
    (route: Route): void => {
      const path = pathOf(route);
      if (path === null) {
        const key = crypto.randomUUID();
        held.set(key, route);
        history.pushState(key, '', location.pathname);
      } else if (path !== location.pathname + location.search || history.state !== null) {
        history.pushState(null, '', path);
      }
      scrollTo(0, 0);
      arrive();
    },
    [arrive],
  );
  return { ...state, open };
}
