import { find, median, nodesOf, type Results } from '../results.js';
import { cases, labelOf, type RowId, rows } from '../rows.js';
import { subjects } from '../subjects/index.js';
import { figure } from './format.js';

const LAYOUT: RowId[][] = [
  ['application', 'fastify-application'],
  ['singleton-call', 'request-call'],
  ['resolve', 'fastify'],
  ['scope-sync', 'scope-async'],
];
const COLOURS = { ours: '#0969da', floor: '#8c959f', peer: '#bc4c00' };
const LEGEND = { ours: '@di', floor: 'floors', peer: 'peers' };
const MARGIN = 20;
const HEADER = 64;
const PANEL_WIDTH = 470;
const LABEL_WIDTH = 165;
const BAR_WIDTH = 185;
const BAR_HEIGHT = 11;
/** A bar is cut at this multiple of ours, or one slow peer would flatten all the others. */
const CUT_AT = 4;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes && ` ${attributes}`}>${escaped}</text>`;
}

function rect(x: number, y: number, width: number, fill: string, opacity = 1): string {
  return `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR_HEIGHT - 1}" fill="${fill}" opacity="${opacity}"/>`;
}

/** Draws a row with its top left corner at the origin. */
function panel(results: Results, row: RowId): { shapes: string[]; height: number } {
  const { title, unit, mainSize } = rows[row];
  const lines = cases
    .filter((each) => each.row === row && (mainSize === undefined || each.size === mainSize))
    .map((each) => ({ each, values: nodesOf(results).map((node) => median(find(results, node, each)?.values ?? [])) }))
    .filter(({ values }) => values.every(Number.isFinite));
  const all = lines.flatMap(({ values }) => values);
  const ours = lines.find(({ each }) => each.subject === 'di')?.values ?? all;
  const longest = Math.min(Math.max(...all), CUT_AT * Math.max(...ours));
  const shapes = [
    text(0, 12, title, 'font-size="13" font-weight="bold"'),
    text(0, 27, unit === 'requests/s' ? 'longer is better' : 'shorter is better', 'fill="#59636e"'),
  ];
  let y = 36;
  for (const { each, values } of lines) {
    const colour = COLOURS[subjects[each.subject].role];
    shapes.push(text(LABEL_WIDTH - 8, y + (values.length * BAR_HEIGHT) / 2 + 3, labelOf(each), 'text-anchor="end"'));
    for (const [index, value] of values.entries()) {
      const width = Math.max(1, BAR_WIDTH * Math.min(1, value / longest));
      shapes.push(rect(LABEL_WIDTH, y, width, colour, index === 0 ? 1 : 0.45));
      if (value > longest) shapes.push(rect(LABEL_WIDTH + BAR_WIDTH - 14, y, 4, '#fff'));
      shapes.push(text(LABEL_WIDTH + width + 5, y + 9, figure(value, unit), 'font-size="10"'));
      y += BAR_HEIGHT;
    }
    y += 6;
  }
  return { shapes, height: y + MARGIN };
}

/** The medians of the main rows as an SVG, one panel of bars for each. */
export function drawChart(results: Results): string {
  const [first, ...others] = nodesOf(results);
  const pale = others.length > 0 ? ` Pale bars: Node ${others.join(', ')}.` : '';
  const shapes = (['ours', 'floor', 'peer'] as const).flatMap((role, index) => [
    rect(MARGIN + 80 * index, 16, 10, COLOURS[role]),
    text(MARGIN + 80 * index + 15, 25, LEGEND[role]),
  ]);
  shapes.push(
    text(MARGIN, 44, `Medians. Solid bars: Node ${first}.${pale} A bar with a gap runs off its panel's scale.`),
  );
  let top = HEADER;
  for (const pair of LAYOUT) {
    const panels = pair.map((row) => panel(results, row));
    for (const [column, drawn] of panels.entries()) {
      shapes.push(`<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${top})">`, ...drawn.shapes, '</g>');
    }
    top += Math.max(...panels.map(({ height }) => height));
  }
  const size = `width="${MARGIN + 2 * PANEL_WIDTH}" height="${top}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${MARGIN + 2 * PANEL_WIDTH} ${top}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="#1f2328">`,
    '<title>@di beside the floors and the peers</title>',
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
