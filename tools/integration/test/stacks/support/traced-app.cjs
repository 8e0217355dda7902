// Serves a few requests under a tracer, with the adapter and without it, and prints the spans and answers of both.
// CommonJS, as tracers hook `require` with no flag. Each keeps its spans in memory, and nothing leaves the process.
const { once } = require('node:events');
const { createServer } = require('node:http');
const { connect } = require('node:net');
const { text } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');

const [tracerName, framework] = process.argv.slice(2);

const tracers = {
  OpenTelemetry() {
    const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node');
    const exporter = new InMemorySpanExporter();
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)();
    new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)();
    new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)();
    require('node:http');
    return () => {
      const spans = exporter.getFinishedSpans();
      return spans.map((span) => ({
        id: span.spanContext().spanId,
        parent: span.parentSpanContext?.spanId,
        name: span.name,
        route: span.attributes['http.route'],
        status: span.status.code,
      }));
    };
  },
  Sentry() {
    const Sentry = require('@sentry/node');
    const transport = () => ({ send: async () => ({}), flush: async () => true });
    const client = Sentry.init({
      dsn: 'https://key@sentry.invalid/1',
      transport,
      tracesSampleRate: 1,
      spotlight: false,
    });
    const spans = [];
    client.on('spanEnd', (span) => spans.push(span));
    return () =>
      spans.map(Sentry.spanToJSON).map((span) => ({
        id: span.span_id,
        parent: span.parent_span_id,
        name: span.name ?? span.description,
        route: (span.attributes ?? span.data)['http.route'],
        status: span.status,
      }));
  },
};
const allSpans = tracers[tracerName]();

const { provide } = require('@di/core');
const service = provide(() => ({ name: 'scoped' }), { scope: 'request' });

/** Stands in for the adapter, under the same name, so that both apps have the same middleware. */
const passOn = () =>
  function requestScope(...args) {
    return args.at(-1)();
  };

/** The same for Fastify, where a tracer shows each plugin's name and hooks. */
async function idlePlugin(app) {
  for (const hook of ['onRequest', 'onError', 'onSend']) app.addHook(hook, (...args) => args.at(-1)());
}
idlePlugin[Symbol.for('skip-override')] = true;
idlePlugin[Symbol.for('fastify.display-name')] = '@di/http';

function expressApp(express, scoped, answer) {
  const users = express.Router({ mergeParams: true });
  users.param('id', function loadUser(_req, _res, next) {
    next();
  });
  users.get('/users/:id', async function showUser(req, res, next) {
    await answer(req.params.id).then((body) => res.json(body), next);
  });
  const app = express().set('env', 'test');
  return createServer(app.use((scoped ? require('@di/http/express').requestScope : passOn)()).use('/orgs/:org', users));
}

const apps = {
  'Express 4': (scoped, answer) => expressApp(require('express4'), scoped, answer),
  'Express 5': (scoped, answer) => expressApp(require('express'), scoped, answer),
  Koa(scoped, answer) {
    const router = new (require('@koa/router').Router)().get('/orgs/:org/users/:id', async function showUser(ctx) {
      ctx.body = await answer(ctx.params.id);
    });
    const app = new (require('koa'))().on('error', () => {});
    app.use((scoped ? require('@di/http/koa').requestScope : passOn)());
    return createServer(
      app
        .use((_ctx, next) => next())
        .use(router.routes())
        .callback(),
    );
  },
  async Fastify(scoped, answer) {
    const app = require('fastify')();
    await app.register(scoped ? require('@di/http/fastify').requestScope : idlePlugin);
    if (tracerName === 'OpenTelemetry')
      await app.register(new (require('@fastify/otel').FastifyOtelInstrumentation)().plugin());
    app.addHook('preHandler', async function authorise() {});
    app.get('/orgs/:org/users/:id', function showUser(request) {
      return answer(request.params.id);
    });
    return (await app.ready()).server;
  },
  Hono(scoped, answer) {
    const app = new (require('hono').Hono)().onError((_, c) => c.text('Failed', 500));
    if (tracerName === 'OpenTelemetry') app.use(require('@hono/otel').httpInstrumentationMiddleware());
    app.use((scoped ? require('@di/http/hono').requestScope : passOn)(), async function authorise(_c, next) {
      await next();
    });
    app.get('/orgs/:org/users/:id', async function showUser(c) {
      return c.json(await answer(c.req.param('id')));
    });
    return require('@hono/node-server').createAdaptorServer(app);
  },
};

async function visit(scoped) {
  const answer = async (id) => {
    if (id === 'broken') throw new Error('Broken');
    return { toJSON: () => (scoped ? service.name : 'scoped') };
  };
  const server = (await apps[framework](scoped, answer)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const visits = [];
  // The adapter sets itself up during the first request, so that one and a later one may differ.
  for (const id of ['1', '2', 'broken']) {
    const before = allSpans().length;
    const socket = connect(server.address().port, '127.0.0.1');
    socket.write(`GET /orgs/acme/users/${id} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
    const reply = await text(socket);
    while (
      !allSpans()
        .slice(before)
        .some(({ parent }) => !parent)
    )
      await sleep(5);
    await sleep(5);
    const spans = allSpans().slice(before);
    const nameOf = (spanId) => spans.find((span) => span.id === spanId)?.name;
    visits.push({
      status: reply.split(' ')[1],
      body: id === 'broken' ? undefined : reply.split('\r\n\r\n')[1],
      spans: spans.map(({ id: _, parent, ...span }) => ({ ...span, parent: nameOf(parent) })),
    });
  }
  server.close();
  return visits;
}

// Without first, while no prototype has been patched.
visit(false).then(async (without) => console.log(JSON.stringify({ without, withAdapter: await visit(true) })));
