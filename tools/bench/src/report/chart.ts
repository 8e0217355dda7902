import { find, nodesOf, type Results } from '../results.js';
import { type Row, unitOf } from '../row.js';
import { rows } from '../rows.js';
import { median } from '../statistics.js';
import { isOurs } from '../subjects/index.js';
import { figure } from './format.js';

const PANELS = ['application', 'fastify-application'];
const COLOURS = { ours: '#0969da', other: '#8c959f' };
const MARGIN = 20;
const HEADER = 44;
const PANEL_WIDTH = 470;
const LABEL_WIDTH = 165;
const BAR_WIDTH = 185;
const BAR_HEIGHT = 11;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes && ` ${attributes}`}>${escaped}</text>`;
}

function rect(x: number, y: number, width: number, fill: string, opacity = 1): string {
  return `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR_HEIGHT - 1}" fill="${fill}" opacity="${opacity}"/>`;
}

/** Draws a row with its top left corner at the origin. */
function panel(results: Results, row: Row): { shapes: string[]; height: number } {
  const unit = unitOf(row);
  const lines = row.cases
    .filter(({ size }) => size === row.cases[0]?.size)
    .map((each) => ({
      each,
      values: nodesOf(results).map((node) => median(find(results, node, row.id)?.figures[each.id] ?? [])),
    }))
    .filter(({ values }) => values.every(Number.isFinite));
  const longest = Math.max(...lines.flatMap(({ values }) => values));
  const shapes = [
    text(0, 12, row.title, 'font-size="13" font-weight="bold"'),
    text(0, 27, unit === 'requests/s' ? 'longer is better' : 'shorter is better', 'fill="#59636e"'),
  ];
  let y = 36;
  for (const { each, values } of lines) {
    const colour = isOurs(each.subject) ? COLOURS.ours : COLOURS.other;
    shapes.push(text(LABEL_WIDTH - 8, y + (values.length * BAR_HEIGHT) / 2 + 3, each.label, 'text-anchor="end"'));
    for (const [index, value] of values.entries()) {
      const width = Math.max(1, (BAR_WIDTH * value) / longest);
      shapes.push(rect(LABEL_WIDTH, y, width, colour, index === 0 ? 1 : 0.45));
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
  const panels = rows.filter(({ id }) => PANELS.includes(id)).map((row) => panel(results, row));
  const shapes = [text(MARGIN, 25, `Medians. Solid bars: Node ${first}.${pale}`)];
  for (const [column, drawn] of panels.entries()) {
    shapes.push(`<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${HEADER})">`, ...drawn.shapes, '</g>');
  }
  const bottom = HEADER + Math.max(...panels.map(({ height }) => height));
  const size = `width="${MARGIN + 2 * PANEL_WIDTH}" height="${bottom}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${MARGIN + 2 * PANEL_WIDTH} ${bottom}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="11" fill="#1f2328">`,
    '<title>@di beside other containers</title>',
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
