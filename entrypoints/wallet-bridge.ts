import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startBridge } from '../src/content/signing/bridge';

export default defineUnlistedScript(() => startBridge());
