import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ZodError } from 'zod';

/** A fault of the client's, whose message is safe to show. */
export class HttpError extends Error {
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

/** Answers `{ error }`: the cause for a 4xx, and for anything else no detail, which goes to the log. */
export function sendError(error: FastifyError | ZodError, request: FastifyRequest, reply: FastifyReply): void {
  const send = (status: number, message: string): void => {
    reply.code(status).type('application/json').send({ error: message });
  };
  if (error instanceof ZodError) {
    send(400, error.issues.map((issue) => `${issue.path.join('.') || 'The body'} ${issue.message}.`).join(' '));
  } else if (error.statusCode && error.statusCode < 500) {
    send(error.statusCode, error.message);
  } else {
    request.log.error(error);
    send(500, 'The server could not complete the request.');
  }
}
