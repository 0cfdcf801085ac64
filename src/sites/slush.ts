/** Slush web's approval page. `id` is its key in the settings' `sites`. */
export const SLUSH = {
  id: 'slush',
  origin: 'https://my.slush.app',
  page: 'https://my.slush.app/dapp-request*',
} as const;
