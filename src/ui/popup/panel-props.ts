import type { Settings } from '../../storage/settings/schema';
import type { Tab } from './use-tab';

/** What every panel about the tab is given. A panel with nothing to say returns null. */
export interface PanelProps {
  tab: Tab;
  settings: Settings;
}
