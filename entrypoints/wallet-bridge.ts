import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startBridge } from '../src/wallet/bridge';

export default defineUnlistedScript(() => startBridge());
