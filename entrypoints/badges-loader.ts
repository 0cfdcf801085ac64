import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { loadBadgeScript } from '../src/content/badges/load-script';

// modules/badge-script.ts puts this in the manifest.
export default defineUnlistedScript({ exclude: ['firefox'], main: loadBadgeScript });
