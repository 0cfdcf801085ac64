import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { runBadgeScript } from '../src/content/badges/run-script';

// modules/badge-script.ts puts this, or its loader, in the manifest.
export default defineUnlistedScript(() => void runBadgeScript());
