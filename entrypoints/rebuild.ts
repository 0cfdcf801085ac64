import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveRebuild } from '../src/extension/rebuild/thread';

export default defineUnlistedScript(() => serveRebuild());
