import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveRebuild } from '../src/ui/rebuild/thread';

export default defineUnlistedScript(() => serveRebuild());
