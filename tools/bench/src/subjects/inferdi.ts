import { Container } from '@inferdi/inferdi';
import { ClosingRepository, Controller, Repository, Service, Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';
import { holdOpen } from './hold-open.js';
import { inferdiApplication } from './inferdi-application.js';

function inferdiWith(strict: boolean): Subject {
  const container = (repository = Repository) =>
    new Container({ strict })
      .registerClass('settings', Settings, [])
      .registerClass('repository', repository, ['settings'], 'scoped')
      .registerClass('service', Service, ['repository'], 'scoped')
      .registerClass('controller', Controller, ['service'], 'scoped');
  const awaited = (root: ReturnType<typeof container>): Work => ({
    async step(n) {
      const scope = root.createScope();
      try {
        return await scope.get('controller').handle(n);
      } finally {
        await scope.dispose();
      }
    },
  });
  const openScopes = () => {
    const root = container();
    return (n: number) => {
      const scope = root.createScope();
      return { total: scope.get('controller').handle(n), scope };
    };
  };
  return {
    application: (size) => inferdiApplication(strict, size),
    resolve() {
      const root = container();
      return { step: (n) => root.get('settings').add(n) };
    },
    scopeSync() {
      const root = container();
      return {
        step(n) {
          const scope = root.createScope();
          try {
            return scope.get('controller').handle(n);
          } finally {
            scope[Symbol.dispose]();
          }
        },
      };
    },
    scopeAsync: () => awaited(container()),
    scopeDispose: () => awaited(container(ClosingRepository)),
    define(keys) {
      const root = new Container({ strict });
      // Its types track each key, which a loop cannot give them.
      for (const key of keys) root.registerFactory(key as never, () => new Settings());
      return (index) => root.get(keys[index] as never);
    },
    openScopes,
    manyScopes: (size) => holdOpen(size, openScopes(), (scope) => scope.dispose()),
  };
}

/** InferDI in its documented fast mode, which drops the checks for cycles and lifetimes. */
export const inferdi: Subject = inferdiWith(false);

/** InferDI with its default checks. */
export const inferdiStrict: Subject = inferdiWith(true);
