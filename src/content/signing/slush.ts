import { connectToWorker } from './connect';
import { documentLink } from './link';
import { readSlushFragment } from './slush-fragment';

/** Apart from the observer's numbers, for where all sites are watched and it runs here too. */
const FIRST_ID = 2 ** 32;

/** Runs at the start of the document, before the app can clear the fragment. */
export function startSlush(): void {
  const report = connectToWorker(documentLink());
  let id = FIRST_ID;
  function read(address: string): void {
    const request = readSlushFragment(new URL(address).hash.slice(1));
    if (request) report({ id: id++, ...request });
  }
  read(location.href);
  window.addEventListener('hashchange', (event) => event.isTrusted && read(event.newURL));
}
