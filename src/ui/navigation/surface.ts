import { createContext } from 'preact';
import { pathOf, type Route } from './route';

/** What the popup and the full page do differently for the screens that they share. */
export interface Surface {
  /** In the popup, sections start folded. */
  compact: boolean;
  open(route: Route): void;
}

/** On any other page, a report opens in a tab of its own. */
export const SurfaceContext = createContext<Surface>({
  compact: false,
  open: (route) => void window.open(pathOf(route) ?? undefined),
});
