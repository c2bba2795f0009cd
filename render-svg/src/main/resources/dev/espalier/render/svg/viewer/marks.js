import { FAR } from './cull.js';
import { styleOf } from './scene.js';
import { paintText } from './text.js';

// These are in pixels of the screen.
export const SMALLEST_TEXT = 3.5;
const SMALLEST_SHAPE = 0.7;
const THINNEST_LINE = 0.6;
const FLATNESS = 0.1;

const CORNER = 4;
const MOST_STEPS_OF_AN_ARC = 2000;
// Long paths rasterise slowly.
const MOST_LINES_IN_A_PATH = 16;

// Paints marks, and returns how many texts were large enough. The lens is a camera, or a Drift of one.
export function paintMarks(context, scene, lens, marks) {
  let texts = 0;
  context.beginPath();
  marks.forEach((mark, index) => {
    const style = styleOf(scene, mark);
    const at = scene.start[mark];
    lens.follow?.(mark);
    if (style.form === 'text') {
      if (style.size * lens.zoom < SMALLEST_TEXT && !scene.onPage) return;
      paintText(context, scene, mark, lens.x(scene.values[at]), lens.y(scene.values[at + 1]), lens.zoom);
      texts++;
      return;
    }
    if (style.form === 'curve') traceCurve(context, scene, lens, mark);
    else if (!traceShape(context, style.kind, lens, scene.values, at)) return;
    const shared = style.kind === 'line' && scene.style[marks[index + 1]] === scene.style[mark];
    if (shared && index % MOST_LINES_IN_A_PATH > 0) return;
    inkPath(context, style, lens.zoom);
    context.beginPath();
  });
  return texts;
}

function inkPath(context, { layer, fill, stroke, width, dash, gap }, zoom) {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  // From far out, one cell of a track stands for all that share its pixel.
  const cell = layer === 'tracks' && fill && zoom < FAR;
  if (!stroke && !cell) return;
  const scale = Math.max(zoom, layer === 'edges' ? THINNEST_LINE : 0);
  context.strokeStyle = stroke || fill;
  context.lineWidth = cell ? 1.5 : Math.max(width * scale, Math.min(width, THINNEST_LINE));
  if (gap > 0) context.setLineDash([dash, gap].map((length) => length * Math.max(zoom, THINNEST_LINE)));
  context.stroke();
  if (gap > 0) context.setLineDash([]);
}

export function traceCurve(context, { values, start }, lens, mark) {
  context.moveTo(lens.x(values[start[mark]]), lens.y(values[start[mark] + 1]));
  for (let at = start[mark] + 2; at < start[mark + 1]; at += 3) {
    const bulge = values[at];
    const steps = Math.sqrt((Math.abs(bulge) * Math.max(lens.scaleX, lens.scaleY)) / FLATNESS);
    if (steps > 1) traceArc(context, lens, values, at, Math.min(MOST_STEPS_OF_AN_ARC, Math.ceil(steps)));
    context.lineTo(lens.x(values[at + 1]), lens.y(values[at + 2]));
  }
}

// A ribbon is zoomed more one way than the other, so the canvas's own arcs will not do.
function traceArc(context, lens, values, at, steps) {
  const [x, y] = [values[at - 2], values[at - 1]];
  const [dx, dy] = [values[at + 1] - x, values[at + 2] - y];
  const half = 2 * Math.atan2(2 * values[at], Math.hypot(dx, dy));
  for (let step = 1; step < steps; step++) {
    const length = Math.sin((half * step) / steps) / Math.sin(half);
    const turn = half * (step / steps - 1);
    const [cos, sin] = [length * Math.cos(turn), length * Math.sin(turn)];
    context.lineTo(lens.x(x + dx * cos - dy * sin), lens.y(y + dx * sin + dy * cos));
  }
}

function traceShape(context, kind, lens, values, at) {
  const [x, y] = [lens.x(values[at]), lens.y(values[at + 1])];
  const [across, down] = [(values[at + 2] * lens.zoom) / 2, (values[at + 3] * lens.zoom) / 2];
  if (2 * Math.max(across, down) < SMALLEST_SHAPE) return false;
  if (kind === 'dot' || kind === 'ellipse') {
    context.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  } else if (kind === 'diamond') {
    context.moveTo(x, y - down);
    context.lineTo(x + across, y);
    context.lineTo(x, y + down);
    context.lineTo(x - across, y);
    context.closePath();
  } else {
    context.roundRect(x - across, y - down, 2 * across, 2 * down, kind === 'rounded' ? CORNER * lens.zoom : 0);
  }
  return true;
}
