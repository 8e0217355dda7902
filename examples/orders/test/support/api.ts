/** A client of the API at `url`, with the demo key of `tenant` unless `key` is given. */
export function apiAt(url, tenant, key = `${tenant}-demo-key`) {
  const call = async (path, init = {}, more = {}) => {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...more };
    const response = await fetch(url + path, { ...init, headers });
    return { status: response.status, requestId: response.headers.get('x-request-id'), body: await response.json() };
  };
  return {
    get: (path) => call(path),
    post: (body, headers = {}) => call('/orders', { method: 'POST', body }, headers),
    order: (...items) => call('/orders', { method: 'POST', body: JSON.stringify(items) }),
  };
}

export const pen = { sku: 'pen', quantity: 1 };
