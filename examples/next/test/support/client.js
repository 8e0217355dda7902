let serial = 0;

/** A name that no other request has. It serves as the user, and as the trace of that user's one request. */
export const newUser = () => `user${++serial}`;

export function send(server, path, user, { headers, ...init } = {}) {
  const identity = user && { cookie: `user=${user}`, 'x-trace': user };
  return fetch(server.url + path, { redirect: 'manual', ...init, headers: { ...identity, ...headers } });
}

export const read = async (...args) => (await send(...args)).text();

/** Calls `request` for eight users. The fixtures hold each until all have arrived, so they do overlap. */
export function crowd(request) {
  const users = Array.from({ length: 8 }, newUser);
  return Promise.all(users.map((user) => request(user, { 'x-crowd': `${users[0]}/${users.length}` })));
}

/** Each different `[place:user]` in a response. */
export const marksIn = (text) => [...new Set(text.match(/\[\w+:[\w-]+\]/g))].sort();

/** Finds the action of a page's form. Gives its requests, as a browser sends them with and without JavaScript. */
export async function actionOf(server, path) {
  const [, id] = /\$ACTION_ID_(\w+)/.exec(await read(server, path, newUser()));
  const form = new FormData();
  form.set(`$ACTION_ID_${id}`, '');
  const post = (user, headers, body, signal) =>
    read(server, path, user, { method: 'POST', headers: { origin: server.url, ...headers }, body, signal });
  return {
    fetch: (user, headers, signal) => post(user, { 'next-action': id, ...headers }, '[]', signal),
    form: (user, headers) => post(user, headers, form),
  };
}
