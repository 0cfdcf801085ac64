// Preloaded into the command line, so that its requests to any https host land on the stand-in.
const { fetch } = globalThis;
globalThis.fetch = (url, options) =>
  fetch(String(url).replace(/^https:\/\//, process.env.STAND_IN_BASE), options);
