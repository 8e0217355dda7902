import { provide } from '@di/core';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, toDot, toMermaid, verify } from '../src/index.js';
import * as services from './services.js';

const viz = await instance();
const pieces = [
  '"',
  '\\',
  '\\N',
  '&lt;',
  '<b>',
  '#35;',
  '%%',
  '`',
  '*',
  ']',
  '-->',
  '}',
  'é',
  '漢',
  '🙂',
  'end',
  'a direction LR',
];
const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
const named = (name: string) => graph(provide(() => ({}), { name, scope: name }));

const entities: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', '#45': '-' };
const draw = (dot: string) => viz.renderString(dot, { format: 'svg' });
const labels = (svg: string) =>
  svg
    .match(/(?<=>)[^<]+(?=<\/text>)/g)
    ?.map((text) => text.replace(/&(#?\w+);/g, (_, name) => entities[name] as string));

test('Mermaid gets a box for each scope and an arrow for each dependency', async () => {
  const picture = await verify(services, { setup: (container) => container.override(services.config, { url: '' }) });
  expect(toMermaid(picture)).toBe(`flowchart LR
  subgraph s0["singleton"]
    n0["config (overridden)"]
    n1["database (async)"]
    n3["repo"]
  end
  subgraph s1["request"]
    n2(["user"])
  end
  n1 --> n0
  n3 --> n1
  n3 -.-> n2
`);
});

test('Graphviz draws the same picture', async () => {
  const drawn = draw(toDot(await verify(services)));
  expect(labels(drawn)).toEqual(['singleton', 'request', 'config', 'database (async)', 'repo', 'user']);
  expect(drawn.match(/class="edge"/g)).toHaveLength(3);
  expect(drawn.match(/stroke-dasharray/g)).toHaveLength(1);
});

test('Graphviz shows any name as it was written', () => {
  fc.assert(
    fc.property(awkward, (name) => void expect(labels(draw(toDot(named(name))))).toEqual([name, name])),
    { seed: 1, numRuns: 50 },
  );
});

test('a Mermaid label holds no syntax, and decodes to the name', () => {
  fc.assert(
    fc.property(awkward, (name) => {
      const label = /^ {4}n0\["((?:[\p{L}\p{N} ]|#\d+;)+)"\]$/mu.exec(toMermaid(named(name)))?.[1];
      expect(label).not.toContain('direction ');
      expect(label?.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(name);
    }),
    { seed: 1 },
  );
});

test.each([toMermaid, toDot])('line breaks become spaces, and what is no graph is refused: %o', (render) => {
  expect(render(named('a\nb'))).toContain('"a b"');
  for (const wrong of [undefined, services, services.config]) {
    expect(() => render(wrong as never)).toThrow('takes the result of graph()');
  }
});
