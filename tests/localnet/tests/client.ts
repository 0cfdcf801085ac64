export const post = (url: string, json: unknown) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(json),
  });

export const graphql = async (url: string, query: string, variables = {}) =>
  (await post(url, { query, variables })).json();

export async function statusAndBody(pending: Promise<Response>) {
  const response = await pending;
  const isJson = response.headers.get('content-type') === 'application/json';
  return [response.status, await (isJson ? response.json() : response.text())];
}
