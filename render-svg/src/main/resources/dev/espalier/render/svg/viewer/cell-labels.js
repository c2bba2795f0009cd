import { CENTERED, TOP_LEFT, roomsOf } from './cell-rooms.js';
import { BASELINE, FONT, LINE_HEIGHT } from './text.js';

// These follow CellLabels. All are in multiples of the font size.
export const LABEL_SIZES = [1, 0.85, 0.72];
const SIDE_MARGIN = 0.3;
const TOP_MARGIN = 0.15;
const SHORTEST_CUT = 3.2;

// Turned text is harder to read, so it needs a room that is this many times as long as it is wide.
const WORTH_TURNING = 1.6;
const LINE_BREAKS = /(?<=[ /_])|(?<=[-.])(?=\p{L})|(?<=\p{Ll}{2})(?=\p{Lu})/u;
const MAX_NAMES_JOINED = 4;
const MEASURING_SIZE = 16;

// Writes the name and amount of the cell that the view has placed: wrapped, smaller, turned, or at last cut short.
// Returns whether there was room.
export function paintCellLabel(context, view, em) {
  const { scene, cells, node } = view;
  const rooms = roomsOf(view, em);
  const name = rooms.length > 0 && scene.captions.at(node);
  if (!name) return false;
  const face = cells.enclosing && scene.end[node] > node + 1 ? 'bold ' : '';
  context.font = face + MEASURING_SIZE + FONT;
  const known = new Map();
  const widthOfText = (text) =>
    known.get(text) ?? known.set(text, context.measureText(text).width / MEASURING_SIZE).get(text);
  const amount = cells.amounts.at(node);
  const turned = rooms
    .filter(({ length, height }) => height > WORTH_TURNING * length)
    .map((room) => ({ ...room, angle: room.angle - Math.PI / 2, length: room.height, height: room.length }));
  const withAmount = (text) => (amount ? [`${text}\n${amount}`, `${text}\u2002${amount}`] : [text]);
  const fit = (wordings, step, slots) => fitted(wordings, em * LABEL_SIZES[step], slots, widthOfText);
  const whole = (text, slots) => {
    const step = LABEL_SIZES.findIndex((any, index) => fit([text], index, slots));
    if (step < 0) return null;
    return (
      fit(withAmount(text), step, slots) || fit(withAmount(text), Math.max(1, step), slots) || fit([text], step, slots)
    );
  };
  const [chain, short] = [chainAbove(scene, node), cells.shortNames.at(node) || name];
  const label =
    (chain && whole(chain + name, rooms)) ||
    fit(withAmount(name), 0, rooms) ||
    whole(short, rooms) ||
    whole(short, turned) ||
    cutShort(short, [...rooms, ...turned], em * LABEL_SIZES.at(-1), widthOfText);
  if (label) writeLabel(context, label, face, amount, cells.colors[node].text);
  return Boolean(label);
}

// A cell may leave all its room to an only child, and is then named in that child's label.
function chainAbove({ cells, parent, end, captions }, node) {
  let chain = '';
  for (let top = node - 1; cells.enclosing && top >= Math.max(0, node - MAX_NAMES_JOINED); top--) {
    if (parent[top + 1] !== top || end[top] !== end[node] || cells.rooms[top].length > 0 || !captions.byteCount(top))
      break;
    chain = `${captions.at(top)} › ${chain}`;
  }
  return chain;
}

function fitted(wordings, size, rooms, widthOfText) {
  for (const room of rooms.filter(({ height }) => height >= LINE_HEIGHT * size))
    for (const wording of wordings) {
      const lines = wrapped(wording, room.length / size - 2 * SIDE_MARGIN, widthOfText);
      if (lines && lines.length * LINE_HEIGHT * size <= room.height) return { lines, size, room };
    }
  return null;
}

// Returns null if a word is too long.
function wrapped(text, limit, widthOfText) {
  const lines = [];
  for (const paragraph of text.split('\n')) {
    lines.push('');
    for (const word of paragraph.split(LINE_BREAKS)) {
      if (widthOfText(word.trimEnd()) > limit) return null;
      if (widthOfText(lines.at(-1) + word.trimEnd()) > limit) lines.push('');
      lines[lines.length - 1] += word;
    }
  }
  return lines.map((line) => line.trimEnd());
}

function cutShort(name, rooms, size, widthOfText) {
  const [room] = rooms
    .filter(({ length, height }) => height >= LINE_HEIGHT * size && length / size - 2 * SIDE_MARGIN >= SHORTEST_CUT)
    .sort((a, b) => b.length - a.length);
  if (!room) return null;
  const letters = [...name.replaceAll('\n', ' ')];
  const part = (count) => letters.slice(0, count).join('') + '…';
  let count = 1;
  for (let step = 512; step >= 1; step /= 2)
    if (count + step < letters.length && widthOfText(part(count + step)) <= room.length / size - 2 * SIDE_MARGIN)
      count += step;
  return { lines: [part(count)], size, room };
}

function writeLabel(context, { lines, size, room }, face, amount, color) {
  // Text is never upside down, and upright text reads from the bottom.
  const angle = room.angle - Math.PI * Math.floor(room.angle / Math.PI + 0.5 + 1e-9);
  const centered = room.align === CENTERED || angle !== 0;
  const spare = (room.height - lines.length * LINE_HEIGHT * size) / 2;
  const rise = room.align === TOP_LEFT && !centered ? Math.max(0, spare - TOP_MARGIN * size) : 0;
  context.save();
  context.translate(room.x, room.y);
  context.rotate(angle);
  context.fillStyle = color;
  lines.forEach((line, index) => {
    const split = index === lines.length - 1 && amount && line.endsWith(amount) ? -amount.length : line.length;
    const baseline = ((index - (lines.length - 1) / 2) * LINE_HEIGHT + BASELINE) * size - rise;
    const spans = [
      [face, line.slice(0, split)],
      ['', line.slice(split)],
    ].map(([own, text]) => {
      context.font = own + size + FONT;
      return { text, font: context.font, width: context.measureText(text).width };
    });
    const left = centered ? -(spans[0].width + spans[1].width) / 2 : SIDE_MARGIN * size - room.length / 2;
    spans.forEach(({ text, font }, second) => {
      context.font = font;
      context.fillText(text, left + second * spans[0].width, baseline);
    });
  });
  context.restore();
}
