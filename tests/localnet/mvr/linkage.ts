import type { View } from '../chain/view';
import type { Exchange } from '../http/exchange';
import { page, readPaging } from './requests';

export function dependenciesOf(view: View, id: string): string[] {
  const linkage = view.object(id)?.package?.linkageTable.values() ?? [];
  return [...linkage].map(({ upgradedId }) => upgradedId);
}

export function dependentsOf(view: View, id: string) {
  const calls = view.transactions().flatMap((tx) => tx.calls);
  return view
    .liveObjects()
    .filter((object) => dependenciesOf(view, object.id).includes(id))
    .map(({ id: package_id }) => {
      const count = calls.filter((call) => call.startsWith(package_id)).length;
      return {
        package_id,
        aggregated_total_calls: count,
        aggregated_direct_calls: count,
        aggregated_propagated_calls: 0,
      };
    })
    .sort((a, b) => b.aggregated_total_calls - a.aggregated_total_calls);
}

export function dependentsPage(request: Exchange, view: View, id: string) {
  const { limit, cursor } = readPaging(request);
  const all = dependentsOf(view, id);
  const rest = all.slice(all.findIndex((row) => row.package_id === cursor.package_id) + 1);
  return page(rest, limit, all.length, ({ package_id, aggregated_total_calls }) => ({
    package_id,
    aggregated_total_calls,
  }));
}
