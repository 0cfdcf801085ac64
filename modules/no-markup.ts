import { addViteConfig, defineWxtModule } from 'wxt/modules';

/**
 * Preact's `dangerouslySetInnerHTML` is the only way in the extension to turn text into markup. We
 * never use it, so it is built to set text. Firefox's review flags it otherwise.
 */
export default defineWxtModule((wxt) => {
  addViteConfig(wxt, () => ({
    plugins: [
      {
        name: 'no-markup',
        transform: {
          filter: { id: /\/preact\/dist\/preact\.m?js$/ },
          handler: (code) => ({ code: code.replaceAll('.innerHTML', '.textContent'), map: null }),
        },
      },
    ],
  }));
});
