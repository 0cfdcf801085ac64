import { browser } from 'wxt/browser';
import type { PackageRef } from '../../lookup/views';
import { pathOf } from '../navigation/route';

const PARAMETER = 'rebuild';

/** A popup closes when it loses focus, which would end the rebuild, so a tab takes it over. */
export async function handOver(target: PackageRef, version: number | null): Promise<void> {
  const { network, packageId, name } = target;
  const text = name && version ? `${name}/${version}` : packageId;
  const path = `${pathOf({ kind: 'query', network, text })}&${PARAMETER}=${packageId}`;
  await browser.tabs.create({ url: new URL(path, location.href).href });
}

/** True once, in the tab that was opened for this package. A reload does not start it again. */
export function takeOver(packageId: string): boolean {
  const url = new URL(location.href);
  if (url.searchParams.get(PARAMETER) !== packageId) return false;
  url.searchParams.delete(PARAMETER);
  history.replaceState(history.state, '', url);
  return true;
}
