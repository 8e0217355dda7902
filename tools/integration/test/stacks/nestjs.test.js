import 'reflect-metadata';
import { Controller, ForbiddenException, Get, Logger, Module, Param } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { tap } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recipe } from './support/recipes.js';
import { aborted, gate, pause, sessions } from './support/sessions.js';

Logger.overrideLogger(false);

describe.each(['On Express', 'On Fastify'])('%s', (heading) => {
  async function start() {
    const life = sessions();
    const { session } = life;
    const running = gate();
    const step = (name, result) => pause().then(() => session.note(name) && result);

    class Pages {
      async show(page) {
        running.open();
        if (page === 'slow') await aborted();
        if (page === 'secret') throw new ForbiddenException();
        if (page === 'broken') throw new Error('Broken');
        return step('controller', session.name);
      }
    }
    class AppModule {
      configure(consumer) {
        consumer.apply((_req, _res, next) => void step('middleware').then(() => next())).forRoutes(Pages);
      }
    }
    class Filter extends BaseExceptionFilter {
      catch(...args) {
        session.note('filter');
        super.catch(...args);
      }
    }
    // Decorators, applied as the compiler would.
    Param('page', { transform: (page) => step('pipe', page) })(Pages.prototype, 'show', 0);
    Get(':page')(Pages.prototype, 'show', Object.getOwnPropertyDescriptor(Pages.prototype, 'show'));
    Controller()(Pages);
    Module({ controllers: [Pages] })(AppModule);

    const { app } = await recipe('nestjs.md', heading, { AppModule, options: { ...life.options, graceMs: 1 } });
    app.useGlobalGuards({ canActivate: () => step('guard', true) });
    app.useGlobalInterceptors({ intercept: (_context, next) => next.handle().pipe(tap(() => session.note('after'))) });
    app.useGlobalFilters(new Filter(app.getHttpAdapter()));
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => Promise.all([app.close(), app.getHttpServer().closeAllConnections()]));
    const origin = await app.getUrl();
    return { ...life, running, get: (page, name, init) => fetch(`${origin}/${page}?name=${name}`, init) };
  }
  const steps = (name, ...rest) => ['middleware', 'guard', 'pipe', ...rest].map((step) => `${name} ${step}`);

  test("every step of concurrent requests has its own request's services", async () => {
    const { get, log } = await start();
    const names = ['ada', 'bob'];
    expect(await Promise.all(names.map(async (name) => (await get('home', name)).text()))).toEqual(names);
    for (const name of names) {
      await expect
        .poll(() => log.filter((line) => line.startsWith(name)))
        .toEqual(steps(name, 'controller', 'after', 'ok'));
    }
  });

  test.each([
    ['secret', 403, 'ok'],
    ['broken', 500, 'failed'],
  ])('a filter that answers /%s with %i runs in the scope, which ends as %s', async (page, status, outcome) => {
    const { get, expectLog } = await start();
    expect((await get(page, 'ada')).status).toBe(status);
    await expectLog(...steps('ada', 'filter', outcome));
  });

  test('a controller keeps its services after a disconnect', async () => {
    const { get, running, expectLog } = await start();
    const leave = new AbortController();
    get('slow', 'ada', { signal: leave.signal }).catch(() => {});
    await running;
    leave.abort();
    await expectLog(...steps('ada', 'controller', 'after', 'failed'));
  });
});
