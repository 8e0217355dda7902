import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chartFile, pageFile, resultsFile } from '../src/paths.js';
import { drawChart } from '../src/report/chart.js';
import { figure } from '../src/report/format.js';
import { redrawPage } from '../src/report/page.js';
import { figuresTable, targetsTable } from '../src/report/tables.js';
import type { Results, RowResult } from '../src/results.js';
import { rows } from '../src/rows.js';
import { summarize } from '../src/run/summary.js';

function resultsOf(...measured: Partial<RowResult>[]): Results {
  const run = { date: '2000-01-01', machine: 'a test', turns: 1, sliceMs: 1, nodes: { 20: 'v20.0.0' }, libraries: {} };
  return { ...run, rows: measured.map((each) => ({ row: '', node: 20, figures: {}, ratios: {}, ...each })) };
}

const roundOf = (cases, value: number) =>
  Object.fromEntries(cases.map(({ id }) => [id, { figures: [value], busy: [1] }]));
const everything = resultsOf(
  ...rows.map((row) =>
    summarize(
      row,
      20,
      [1, 2, 3].map((value) => roundOf(row.cases, value)),
    ),
  ),
);
const verdicts = (results: Results) =>
  targetsTable(results, rows)
    .slice(1)
    .map((line) => line.slice(1).join(' -> '));

test('a figure and its range share the unit that suits the median', () => {
  expect(figure(1234, 'ns', [900, 1234, 2000])).toBe('1.23 µs (0.9–2)');
  expect(figure(-2500, 'bytes', [-2500])).toBe('-2.5 KB');
  expect(figure(36_123, 'requests/s')).toBe('36,100 requests/s');
});

test('a target is judged by the median of the ratios of its rounds, and only if its cases ran', () => {
  const ratios = { 'di/awilix': [1.4, 1.25, 1.1], 'di-3000/di-20': [1.3, 1.5] };
  expect(verdicts(resultsOf({ row: 'application', ratios }))).toEqual([
    'at most 1.25 × awilix -> met: 1.25 × (1.1–1.4)',
    '3,000 singletons: at most 1.25 × 20 singletons -> missed: 1.4 × (1.3–1.5)',
  ]);
});

test('for requests a second more is better, and a server that idled is marked', () => {
  const results = resultsOf({
    row: 'fastify-route',
    figures: { di: [790], als: [1000] },
    ratios: { 'di/als': [0.79] },
    busy: { di: [0.99], als: [0.6] },
  });
  expect(verdicts(results)).toEqual(['at least 0.8 × bare AsyncLocalStorage -> missed: 0.79 ×, server 60% busy']);
  expect(figuresTable(results, rows).map((line) => line[2])).toEqual([
    'Node 20',
    '790 requests/s',
    '1,000 requests/s, server 60% busy',
  ]);
});

test('a figure on the limit is not under it', () => {
  expect(verdicts(resultsOf({ row: 'size', figures: { di: [10_000] } }))).toEqual(['under 10 KB -> missed: 10 KB']);
});

test('a full run has the cases for every target', () => {
  expect(verdicts(everything)).toHaveLength(rows.flatMap(({ targets }) => targets).length);
});

test('redrawing changes only what is between the markers, and twice is the same as once', () => {
  const page = readFileSync(pageFile, 'utf8');
  const prose = (text: string) => text.replace(/<!-- bench:(\w+) -->.*?<!-- \/bench:\1 -->/gs, '');
  const redrawn = redrawPage(page, everything);
  expect(redrawn.replace(/ +/g, ' ')).toContain("| The application's request | @di | 2 ns (1–3) |");
  expect(prose(redrawn)).toBe(prose(page));
  expect(redrawPage(redrawn, everything)).toBe(redrawn);
  expect(() => redrawPage(page.replace('<!-- /bench:targets -->', ''), everything)).toThrow('/bench:targets');
});

test('the chart draws bars to scale, at the one size that the peers do', () => {
  const figures = { di: [200], awilix: [400], inferdi: [100], 'di-20': [900] };
  const chart = drawChart(resultsOf({ row: 'application', figures }));
  const widths = [...chart.matchAll(/<rect x="165" y="\d+" width="([\d.]+)"/g)].map((match) => Number(match[1]));
  expect(widths.map((width) => Math.round(width / widths[2]))).toEqual([2, 4, 1]);
  expect(chart).toContain('>400 ns<');
});

test.runIf(existsSync(resultsFile))('the docs show the checked-in results: run `npm run bench:docs` if not', () => {
  const results = JSON.parse(readFileSync(resultsFile, 'utf8'));
  const page = readFileSync(pageFile, 'utf8');
  expect(page).toBe(redrawPage(page, results));
  expect(readFileSync(chartFile, 'utf8')).toBe(drawChart(results));
});
