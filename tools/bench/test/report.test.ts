import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chartFile, pageFile, resultsFile } from '../src/paths.js';
import { drawChart } from '../src/report/chart.js';
import { figure } from '../src/report/format.js';
import { redrawPage } from '../src/report/page.js';
import { figuresTable, targetsTable } from '../src/report/tables.js';
import { median, type Results, type Series } from '../src/results.js';
import { cases, rows } from '../src/rows.js';
import { targets } from '../src/targets.js';

function resultsOf(series: (Omit<Series, 'node' | 'size'> & { size?: number })[]): Results {
  const run = { date: '2000-01-01', machine: 'a test', rounds: 3, timeMs: 1, nodes: { 20: 'v20.0.0' }, libraries: {} };
  return { ...run, series: series.map((each) => ({ node: 20, size: 0, ...each })) };
}

const everything = resultsOf(cases.map((each) => ({ ...each, values: [1, 2, 3] })));
const verdicts = (results: Results) => targetsTable(results).map((line) => line.slice(1).join(' -> '));

test('the median is the middle value by number', () => {
  expect([median([100, 9, 20]), median([4, 1, 10, 2])]).toEqual([20, 3]);
});

test('a figure and its range share the unit that suits the median', () => {
  expect(figure(1234, 'ns', [900, 1234, 2000])).toBe('1.23 µs (0.9–2)');
  expect(figure(-2500, 'bytes', [-2500])).toBe('-2.5 KB');
  expect(figure(36_123, 'requests/s')).toBe('36,100 requests/s');
});

test('a time is judged by the ratio of medians, and only against cases that ran', () => {
  const results = resultsOf([
    { row: 'resolve', subject: 'di', values: [10, 12, 90] },
    { row: 'resolve', subject: 'inversify', values: [20, 12, 10] },
    { row: 'resolve', subject: 'inferdi', values: [8, 8, 9] },
    { row: 'request-call', subject: 'di', values: [1, 1, 1] },
  ]);
  expect(verdicts(results).slice(1)).toEqual([
    'at most 1 × inversify -> met: 1 × (0.5–9)',
    'aim: at most 1 × InferDI, fast mode -> missed: 1.5 × (1.25–10)',
  ]);
});

test('for requests a second more is better, and a server that idled is marked', () => {
  const results = resultsOf([
    { row: 'fastify', subject: 'di', values: [790], busy: [0.99] },
    { row: 'fastify', subject: 'als', values: [1000], busy: [0.6] },
    { row: 'fastify', subject: 'awilix', values: [400], busy: [1] },
  ]);
  expect(verdicts(results).slice(1)).toEqual([
    'at least 0.8 × bare AsyncLocalStorage -> missed: 0.79 ×',
    'at least 1.5 × @fastify/awilix -> met: 1.98 ×',
  ]);
  expect(figuresTable(results).map((line) => line[2])).toEqual([
    'Node 20',
    '790 requests/s',
    '1,000 requests/s, server 60% busy',
    '400 requests/s',
  ]);
});

test('a target names the wiring or the variant that it is about', () => {
  const results = resultsOf([
    { row: 'application', subject: 'di', size: 300, values: [300] },
    { row: 'application', subject: 'di-fields', size: 20, values: [100] },
    { row: 'application', subject: 'di-fields', size: 3000, values: [130] },
    { row: 'application', subject: 'awilix', size: 300, values: [600] },
    { row: 'request-call', subject: 'di', values: [10] },
    { row: 'request-call', subject: 'di-nested', values: [11] },
  ]);
  expect(verdicts(results).slice(1)).toEqual([
    '@di by uses with 300: at most 1 × awilix with 300 -> met: 0.5 ×',
    '@di by fields with 3,000: at most 1.25 × @di by fields with 20 -> missed: 1.3 ×',
    '@di, from a nested scope: at most 1.2 × @di -> met: 1.1 ×',
  ]);
});

test('a figure on the limit is not under it', () => {
  expect(verdicts(resultsOf([{ row: 'size', subject: 'di', values: [10_000] }]))[1]).toBe(
    'under 10 KB -> missed: 10 KB',
  );
});

test('a full run has the cases for every target', () => {
  expect(targetsTable(everything)).toHaveLength(1 + targets.length);
});

test('redrawing changes only what is between the markers, and twice is the same as once', () => {
  const page = readFileSync(pageFile, 'utf8');
  const prose = (text: string) => text.replace(/<!-- bench:(\w+) -->.*?<!-- \/bench:\1 -->/gs, '');
  const redrawn = redrawPage(page, everything);
  expect(redrawn.replace(/ +/g, ' ')).toContain('| Method call through a singleton handle | @di | 2 ns (1–3) |');
  expect(prose(redrawn)).toBe(prose(page));
  expect(redrawPage(redrawn, everything)).toBe(redrawn);
  expect(() => redrawPage(page.replace('<!-- /bench:targets -->', ''), everything)).toThrow('/bench:targets');
});

test('the chart draws bars to scale, and prints the true value beside one that it cuts', () => {
  const chart = drawChart(
    resultsOf([
      { row: 'scope-sync', subject: 'di', values: [100] },
      { row: 'scope-sync', subject: 'inferdi', values: [200] },
      { row: 'scope-sync', subject: 'awilix', values: [9000] },
    ]),
  );
  const widths = [...chart.matchAll(/<rect x="165" y="\d+" width="([\d.]+)"/g)].map((match) => Number(match[1]));
  expect(widths.map((width) => Math.round(width / widths[0]))).toEqual([1, 2, 4]);
  expect(chart).toContain('>9 µs<');
});

test('the application comes first, and the chart shows it at the one size that the peers do', () => {
  expect(figuresTable(everything)[1].slice(0, 2)).toEqual([rows.application.title, '@di by uses with 20']);
  const labels = [...drawChart(everything).matchAll(/text-anchor="end">([^<]+)/g)].map((match) => match[1]);
  const first = ['@di by uses', '@di by fields', '@di by @service', 'bare Proxies', 'InferDI, fast mode', 'awilix'];
  expect(labels.slice(0, 7)).toEqual([...first.map((label) => `${label} with 300`), '@di']);
  expect(cases.filter(({ row, subject }) => row === 'application' && subject === 'awilix')).toHaveLength(1);
});

test.runIf(existsSync(resultsFile))('the docs show the checked-in results: run `npm run bench:docs` if not', () => {
  const results = JSON.parse(readFileSync(resultsFile, 'utf8'));
  const page = readFileSync(pageFile, 'utf8');
  expect(page).toBe(redrawPage(page, results));
  expect(readFileSync(chartFile, 'utf8')).toBe(drawChart(results));
});
