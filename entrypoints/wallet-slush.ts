import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startSlush } from '../src/wallet/slush';

export default defineUnlistedScript(() => startSlush());
