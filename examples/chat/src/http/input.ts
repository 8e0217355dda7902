import { isUtf8 } from 'node:buffer';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { HttpError } from './errors.js';

/** Fastify's own parser would replace bytes that are not UTF-8, and so change a message. */
export function refuseBadUtf8(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (request, body, done) => {
    if (isUtf8(body)) parseJson(request, body.toString(), done);
    else done(new HttpError(400, 'The body must be UTF-8.'));
  });
}

/** Not white space, nor a character that shows nothing: a zero-width space, a Hangul filler, an empty Braille cell. */
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}\p{Format}\u2800]/u;

/** Text that PostgreSQL stores unchanged: it refuses NUL, and UTF-8 cannot hold half a surrogate pair. */
function text(limit: number): z.ZodString {
  return z
    .string('must be a string')
    .refine((value) => VISIBLE.test(value), 'must not be blank')
    .refine((value) => [...value].length <= limit, `must have at most ${limit} characters`)
    .refine((value) => !value.includes('\0'), 'must not contain a NUL character')
    .refine((value) => !/\p{Surrogate}/u.test(value), 'must not contain a lone surrogate');
}

const name = text(40)
  .trim()
  .normalize()
  .regex(/^\P{Control}*$/u, 'must not contain control characters');
const messageId = z.string('must be one message id').regex(/^\d{1,18}$/, 'must be a message id');

export const signInBody = z.object({ name }, 'must be a JSON object');
export const messageBody = z.object({ text: text(2000) }, 'must be a JSON object');
export const afterQuery = z.object({ after: messageId.optional() });
export const eventHeaders = z.object({ 'last-event-id': messageId.optional() });
