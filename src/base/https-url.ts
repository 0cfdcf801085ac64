/** The URL if it may be a link: https, and with no user name that could pose as the host. */
export function httpsUrl(text: string | null): URL | null {
  if (text === null || !/^https:\/\//i.test(text) || !URL.canParse(text)) return null;
  const url = new URL(text);
  return url.username === '' && url.password === '' ? url : null;
}
