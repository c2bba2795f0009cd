import { LOW_DETAIL_ZOOM } from './cull.js';
import { styleOf } from './scene.js';
import { paintText } from './text.js';

// In screen pixels.
export const MIN_TEXT_SIZE = 3.5;
const MIN_SHAPE_SIZE = 0.7;
const MIN_LINE_WIDTH = 0.6;
const FLATNESS = 0.1;

const CORNER = 4;
const MAX_SEGMENTS_PER_ARC = 2000;
// Long paths are slow to rasterise.
const MAX_LINES_PER_PATH = 16;

// Paints marks, and returns how many texts were large enough to show. The view is a Camera or a TweenCamera.
export function paintMarks(context, scene, view, marks) {
  let texts = 0;
  context.beginPath();
  marks.forEach((mark, index) => {
    const style = styleOf(scene, mark);
    const at = scene.start[mark];
    view.follow?.(mark);
    if (style.form === 'text') {
      if (style.size * view.zoom < MIN_TEXT_SIZE && !scene.onPage) return;
      paintText(context, scene, mark, view.x(scene.values[at]), view.y(scene.values[at + 1]), view.zoom);
      texts++;
      return;
    }
    if (style.kind === 'image') {
      paintImage(context, scene.images[style.size], view, scene.values, at);
      return;
    }
    if (style.form === 'curve') traceCurve(context, scene, view, mark);
    else if (!traceShape(context, style.kind, view, scene.values, at)) return;
    const sameStyleNext = style.kind === 'line' && scene.style[marks[index + 1]] === scene.style[mark];
    if (sameStyleNext && index % MAX_LINES_PER_PATH > 0) return;
    fillAndStroke(context, style, view.zoom);
    context.beginPath();
  });
  return texts;
}

function paintImage(context, image, view, values, at) {
  const [width, height] = [values[at + 2] * view.zoom, values[at + 3] * view.zoom];
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, view.x(values[at]) - width / 2, view.y(values[at + 1]) - height / 2, width, height);
}

function fillAndStroke(context, { layer, fill, stroke, width, dash, gap }, zoom) {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  // Zoomed far out, one track cell stands for all that share its pixel, so it is stroked to stay visible.
  const isTinyCell = layer === 'tracks' && fill && zoom < LOW_DETAIL_ZOOM;
  if (!stroke && !isTinyCell) return;
  const scale = Math.max(zoom, layer === 'edges' ? MIN_LINE_WIDTH : 0);
  context.strokeStyle = stroke || fill;
  context.lineWidth = isTinyCell ? 1.5 : Math.max(width * scale, Math.min(width, MIN_LINE_WIDTH));
  if (gap > 0) context.setLineDash([dash, gap].map((length) => length * Math.max(zoom, MIN_LINE_WIDTH)));
  context.stroke();
  if (gap > 0) context.setLineDash([]);
}

export function traceCurve(context, { values, start }, view, mark) {
  context.moveTo(view.x(values[start[mark]]), view.y(values[start[mark] + 1]));
  for (let at = start[mark] + 2; at < start[mark + 1]; at += 3) {
    const bulge = values[at];
    const steps = Math.sqrt((Math.abs(bulge) * Math.max(view.scaleX, view.scaleY)) / FLATNESS);
    if (steps > 1) traceArc(context, view, values, at, Math.min(MAX_SEGMENTS_PER_ARC, Math.ceil(steps)));
    context.lineTo(view.x(values[at + 1]), view.y(values[at + 2]));
  }
}

// Approximates an arc by segments. The canvas's own arcs cannot be used, as the two axes can differ in scale.
function traceArc(context, view, values, at, steps) {
  const [x, y] = [values[at - 2], values[at - 1]];
  const [dx, dy] = [values[at + 1] - x, values[at + 2] - y];
  const halfSweep = 2 * Math.atan2(2 * values[at], Math.hypot(dx, dy));
  for (let step = 1; step < steps; step++) {
    const length = Math.sin((halfSweep * step) / steps) / Math.sin(halfSweep);
    const turn = halfSweep * (step / steps - 1);
    const [cos, sin] = [length * Math.cos(turn), length * Math.sin(turn)];
    context.lineTo(view.x(x + dx * cos - dy * sin), view.y(y + dx * sin + dy * cos));
  }
}

function traceShape(context, kind, view, values, at) {
  const [x, y] = [view.x(values[at]), view.y(values[at + 1])];
  const [halfWidth, halfHeight] = [(values[at + 2] * view.zoom) / 2, (values[at + 3] * view.zoom) / 2];
  if (2 * Math.max(halfWidth, halfHeight) < MIN_SHAPE_SIZE) return false;
  if (kind === 'dot' || kind === 'ellipse') {
    context.ellipse(x, y, halfWidth, halfHeight, 0, 0, 2 * Math.PI);
  } else if (kind === 'diamond') {
    context.moveTo(x, y - halfHeight);
    context.lineTo(x + halfWidth, y);
    context.lineTo(x, y + halfHeight);
    context.lineTo(x - halfWidth, y);
    context.closePath();
  } else {
    context.roundRect(
      x - halfWidth,
      y - halfHeight,
      2 * halfWidth,
      2 * halfHeight,
      kind === 'rounded' ? CORNER * view.zoom : 0,
    );
  }
  return true;
}
