import type { PanelPackage, PanelRequest } from '../extension/messages/wallet-protocol';
import type { Grade } from '../verify/grade';

export const WORST_FIRST: readonly PanelPackage['state'][] = [
  'failed',
  'not-package',
  'unavailable',
  'unchecked',
  'pending',
  'unregistered',
  'registered',
  'verified',
  'system',
];

export function lookOf(state: PanelPackage['state']): Grade {
  return state === 'not-package' || state === 'unchecked' ? 'unavailable' : state;
}

/** A request that is not read in full is never better than "could not check". Null: no packages. */
export function worstState(request: PanelRequest): Grade | null {
  const { packages, gap, complete, network } = request;
  const states = packages.map(({ state }) => state);
  if (request.failedLinks.length > 0) return 'failed';
  if (gap === 'waiting') return 'pending';
  if (!complete || network === null) states.push('unavailable');
  const worst = WORST_FIRST.find((state) => states.includes(state));
  return worst ? lookOf(worst) : null;
}
