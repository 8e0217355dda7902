import { randomUUID } from 'node:crypto';
import { supply } from '@di/core';
import { requestScope } from '@di/http/express';
import { checkHealth } from '@di/inspect';
import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { prettifyError, ZodError } from 'zod';
import { config } from '../config.js';
import { trace } from '../context.js';
import { log } from '../log.js';
import { invoiceQueue } from '../queue.js';
import { OutOfStock } from '../stock.js';
import { worker } from '../worker.js';
import { orderRoutes } from './routes.js';

export function createApp() {
  const app = express();
  app.use(requestScope({ setup: traceRequest, onError: (err) => log.error({ err }, 'Closing a request failed') }));
  app.get('/ready', async (_req, res) => {
    // The queue is in the tenants' database, so its check covers both.
    const health = await checkHealth(config.role === 'api' ? [invoiceQueue] : [invoiceQueue, worker]);
    res.status(health.ok ? 200 : 503).json(health);
  });
  if (config.role !== 'worker') app.use('/orders', orderRoutes);
  return app.use(answerError);
}

function traceRequest(req: Request, res: Response): void {
  const requestId = req.get('x-request-id')?.match(/^[\w-]{1,64}$/)?.[0] ?? randomUUID();
  supply(trace, { requestId });
  res.set('x-request-id', requestId);
  res.on('finish', () => log.info({ method: req.method, url: req.originalUrl, status: res.statusCode }, 'Answered'));
}

const answerError: ErrorRequestHandler = (err, _req, res, _next) => {
  if (err instanceof ZodError) return res.status(400).json({ error: prettifyError(err) });
  if (err instanceof OutOfStock) return res.status(409).json({ error: err.message });
  // Express's own refusals, such as that of a body that is no JSON.
  if (err.status >= 400 && err.status < 500) return res.status(err.status).json({ error: err.message });
  log.error({ err }, 'The request failed');
  return res.status(500).json({ error: 'Something went wrong.' });
};
