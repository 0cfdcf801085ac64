import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startPanel } from '../src/content/signing/panel/start';

export default defineUnlistedScript(() => startPanel());
