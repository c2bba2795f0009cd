import { MIN_TEXT_SIZE } from './marks.js';
import { styleOf } from './scene.js';
import { textBounds } from './text.js';

const PICK_RADIUS = 12;

// Returns the node whose centre, shape or label is nearest to a point of the screen, or -1 if none is close enough.
export function nodeAt(context, scene, camera, nodes, x, y) {
  let best = -1;
  let bestDistance = PICK_RADIUS;
  for (const node of nodes) {
    let distance = Math.hypot(camera.x(scene.x[node]) - x, camera.y(scene.y[node]) - y);
    for (let mark = scene.lastMark[node]; mark >= 0; mark = scene.markBefore[mark])
      distance = Math.min(distance, distanceTo(context, scene, camera, mark, x, y));
    if (distance < bestDistance) [best, bestDistance] = [node, distance];
  }
  return best;
}

function distanceTo(context, scene, camera, mark, x, y) {
  const { form, texts, size } = styleOf(scene, mark);
  if (form === 'curve') return Infinity;
  const { values } = scene;
  const at = scene.start[mark];
  const [dx, dy] = [(x - camera.x(values[at])) / camera.zoom, (y - camera.y(values[at + 1])) / camera.zoom];
  if (form === 'shape') {
    const [gapX, gapY] = [Math.abs(dx) - values[at + 2] / 2, Math.abs(dy) - values[at + 3] / 2];
    return Math.hypot(Math.max(0, gapX), Math.max(0, gapY)) * camera.zoom;
  }
  const maxTextWidth = size * texts.byteCount(values[at + 3]);
  if (size * camera.zoom < MIN_TEXT_SIZE || Math.hypot(dx, dy) > maxTextWidth + size) return Infinity;
  const [cos, sin] = [Math.cos(values[at + 2]), Math.sin(values[at + 2])];
  const [along, across] = [dx * cos + dy * sin, dy * cos - dx * sin];
  const [left, top, right, bottom] = textBounds(context, scene, mark);
  return along >= left && along <= right && across >= top && across <= bottom ? 0 : Infinity;
}
