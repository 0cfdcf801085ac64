import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startPanel } from '../src/wallet/panel/start';

export default defineUnlistedScript(() => startPanel());
