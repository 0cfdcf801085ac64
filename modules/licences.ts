import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addViteConfig, defineWxtModule } from 'wxt/modules';
import { LICENCES_FILE, licencesOf } from '../scripts/build/licences';

/** Minifying drops the notices that the bundled libraries' licences ask to have kept. */
export default defineWxtModule((wxt) => {
  const bundled = new Set<string>();
  addViteConfig(wxt, () => ({
    plugins: [
      {
        name: 'licences',
        generateBundle(_options, bundle) {
          for (const file of Object.values(bundle)) {
            if (file.type === 'chunk') file.moduleIds.forEach((id) => bundled.add(id));
          }
        },
      },
    ],
  }));
  wxt.hooks.hook('build:done', () =>
    writeFile(join(wxt.config.outDir, LICENCES_FILE), licencesOf(bundled)),
  );
});
