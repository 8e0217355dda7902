import { provide } from '@di/core';

/** What became of each request's mail, as `[id, result]`. A result is a mailer's name, or the code of an error. */
export const results = [];

const mailerCalled = (nameFor) => ({ send: (id) => void results.push([id, nameFor(id)]) });

export const mailer = provide(() => mailerCalled(() => 'real'), { name: 'mailer' });

/** The preview of the request `owner`. */
export const previewFor = (owner) => mailerCalled((id) => (id === owner ? 'preview' : "another request's preview"));

/** Runs `send`, and records its failure as the result of the mail `id`. */
export async function attempt(id, send) {
  try {
    await send();
  } catch (error) {
    results.push([id, error.code ?? String(error)]);
  }
}
