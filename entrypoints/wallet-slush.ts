import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startSlush } from '../src/content/signing/slush';

export default defineUnlistedScript(() => startSlush());
