import { Camera } from './camera.js';
import { addMark, addPoint, emptyBoxes } from './extents.js';
import { paintMarks, traceCurve } from './marks.js';
import { marksIn, styleOf } from './scene.js';
import { roomOf } from './text.js';

// Unlike the colour of a highlight, which is part of the figure.
const ACCENT = '#1c7ed6';
const MOST_MATCHES_RINGED = 2000;
const MOST_EDGES_TRACED = 2000;
// These are in pixels of the screen.
const LEGEND_TEXT = 11;

const LEGEND_PADDING = 10;

// Paints what changes as the reader points and searches, and the legend.
export function paintOverlay(context, scene, camera, state) {
  context.strokeStyle = ACCENT + '50';
  context.lineWidth = 7;
  context.beginPath();
  for (let node = state.current, count = 0; node >= 0 && count < MOST_EDGES_TRACED; node = scene.parent[node], count++)
    marksIn(scene, node, 'edges').forEach((mark) => traceCurve(context, scene, camera, mark));
  context.stroke();
  context.strokeStyle = context.fillStyle = ACCENT;
  state.matches.slice(0, MOST_MATCHES_RINGED).forEach((node) => paintRing(context, scene, camera, node, ''));
  for (const node of state.folded)
    if (!state.isHidden(node)) paintRing(context, scene, camera, node, '+' + (scene.end[node] - node - 1));
  if (state.current >= 0) paintRing(context, scene, camera, state.current, '');
  return scene.legend.length > 0 ? paintLegend(context, scene, camera, state.pinsLegend) : 'none';
}

function paintRing(context, scene, camera, node, caption) {
  if (!camera.shows(scene.x[node], scene.y[node])) return;
  const [x, y] = [camera.x(scene.x[node]), camera.y(scene.y[node])];
  const at = scene.start[marksIn(scene, node, 'nodes')[0]];
  const [across, down] = [2, 3].map((side) => 3 + ((scene.values[at + side] ?? scene.em) * camera.zoom) / 2);
  context.lineWidth = 2;
  context.beginPath();
  context.roundRect(x - across, y - down, 2 * across, 2 * down, 8);
  context.stroke();
  context.font = 'bold 11px sans-serif';
  context.fillText(caption, x + across, y - down - 2);
}

// A legend that is out of view, or too small to read, is pinned to a corner. Returns where it went.
function paintLegend(context, scene, camera, mayPin) {
  const { box, size } = (scene.legendRoom ??= measureLegend(context, scene));
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const zoom = Math.min(LEGEND_TEXT / size, (0.25 * camera.width) / width, (0.6 * camera.height) / height);
  const readable = camera.zoom >= zoom / 2 && camera.scaleX === camera.scaleY;
  if (!mayPin || scene.onPage || (readable && camera.shows(box[0], box[1]) && camera.shows(box[2], box[3]))) {
    paintMarks(context, scene, camera, scene.legend);
    return 'in place';
  }
  const inset = Object.assign(new Camera(), { zoom, scaleX: zoom, scaleY: zoom });
  inset.put(box[2], box[3], camera.width - 2 * LEGEND_PADDING, camera.height - 2 * LEGEND_PADDING);
  const card = [width, height].map((side) => side * zoom + 2 * LEGEND_PADDING);
  Object.assign(context, { fillStyle: scene.paper, strokeStyle: scene.line, lineWidth: 0.5 });
  context.beginPath();
  context.roundRect(inset.x(box[0]) - LEGEND_PADDING, inset.y(box[1]) - LEGEND_PADDING, ...card, 6);
  context.fill();
  context.stroke();
  paintMarks(context, scene, inset, scene.legend);
  return 'pinned';
}

function measureLegend(context, scene) {
  const box = emptyBoxes(1);
  let size = scene.em;
  for (const mark of scene.legend) {
    if (styleOf(scene, mark).form !== 'text') {
      addMark(box, 0, scene, mark);
      continue;
    }
    const [x, y] = scene.values.subarray(scene.start[mark]);
    const [left, top, right, bottom] = roomOf(context, scene, mark);
    addPoint(box, 0, x + left, y + top);
    addPoint(box, 0, x + right, y + bottom);
    size = styleOf(scene, mark).size;
  }
  return { box, size };
}
