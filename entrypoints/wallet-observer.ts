import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startObserver } from '../src/content/signing/observer/start';

export default defineUnlistedScript(() =>
  startObserver(window, document.readyState !== 'loading' || document.body !== null),
);
