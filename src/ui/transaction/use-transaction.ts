import { useCallback } from 'preact/hooks';
import type { TransactionView } from '../../lookup/transaction/views';
import { askFacts } from '../../protocol/facts';
import { useAsync, type Async } from '../kit/use-async';

/** `input` is a digest, or a transaction as Base64, hex or JSON. */
export function useTransaction(network: string, input: string): Async<TransactionView> {
  return useAsync(useCallback(() => askFacts('transaction', { network, input }), [network, input]));
}
