import { useEffect, useState } from 'preact/hooks';
import type { RequestView } from '../../../protocol/signing/messages';
import { askWallet } from './ask';

const POLL_MS = 500;

/** A tab's signing requests, newest first and kept current. Null while the worker does not answer. */
export function useRequests(tabId: number): RequestView[] | null {
  const [requests, setRequests] = useState<RequestView[] | null>([]);
  useEffect(() => {
    let stopped = false;
    const follow = async (): Promise<void> => {
      while (!stopped) {
        const next = await askWallet('signingRequests', { tabId }).catch(() => null);
        if (stopped) return;
        setRequests((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
        await new Promise((resume) => setTimeout(resume, POLL_MS));
      }
    };
    void follow();
    return () => {
      stopped = true;
    };
  }, [tabId]);
  return requests;
}
