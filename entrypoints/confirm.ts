import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveConfirm } from '../src/ui/code/thread';

export default defineUnlistedScript(() => serveConfirm());
