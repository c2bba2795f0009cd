import { Camera } from './camera.js';
import { addMark, addPoint, emptyBoxes } from './extents.js';
import { paintMarks, traceCurve } from './marks.js';
import { marksIn, styleOf } from './scene.js';
import { textBounds } from './text.js';

// Differs from the highlight colour, which is part of the figure itself.
const ACCENT = '#1c7ed6';
const MAX_MATCH_RINGS = 2000;
const MAX_PATH_EDGES = 2000;
// In screen pixels.
const LEGEND_TEXT = 11;

const LEGEND_PADDING = 10;

// Paints what lies over the picture: the path to the current node, rings on matches and folds, and the legend.
export function paintOverlay(context, scene, camera, state) {
  if (state.zoom) outlineCells(context, state.zoom.view(camera), state);
  else markNodes(context, scene, camera, state);
  if (scene.legend.length === 0) return 'none';
  // A cell that is zoomed evenly pushes its neighbours under the legend.
  return paintLegend(context, scene, camera, state.pinsLegend, scene.cells?.zoom === 'evenly' && !state.zoom.isWhole());
}

// The line has a rim of paper, to show on a cell of any colour.
function outlineCells(context, view, { matches, current }) {
  const outline = (node, color) => {
    if (node < 0 || !view.place(node)) return false;
    view.trace(context);
    Object.assign(context, { strokeStyle: view.scene.paper, lineWidth: 4 }).stroke();
    Object.assign(context, { strokeStyle: color, lineWidth: 2 }).stroke();
    return true;
  };
  for (let index = 0, count = 0; index < matches.length && count < MAX_MATCH_RINGS; index++)
    if (outline(matches[index], ACCENT)) count++;
  outline(current, view.scene.ink);
}

function markNodes(context, scene, camera, state) {
  context.strokeStyle = ACCENT + '50';
  context.lineWidth = 7;
  context.beginPath();
  for (let node = state.current, count = 0; node >= 0 && count < MAX_PATH_EDGES; node = scene.parent[node], count++)
    marksIn(scene, node, 'edges').forEach((mark) => traceCurve(context, scene, camera, mark));
  context.stroke();
  context.strokeStyle = context.fillStyle = ACCENT;
  state.matches.slice(0, MAX_MATCH_RINGS).forEach((node) => paintRing(context, scene, camera, node, ''));
  for (const node of state.folded)
    if (!state.isHidden(node)) paintRing(context, scene, camera, node, '+' + (scene.end[node] - node - 1));
  if (state.current >= 0) paintRing(context, scene, camera, state.current, '');
}

function paintRing(context, scene, camera, node, caption) {
  if (!camera.shows(scene.x[node], scene.y[node])) return;
  const [x, y] = [camera.x(scene.x[node]), camera.y(scene.y[node])];
  const frame = marksIn(scene, node, 'nodes').find((mark) => styleOf(scene, mark).form === 'shape');
  const box = emptyBoxes(1);
  for (const mark of frame === undefined ? marksIn(scene, node, 'nodes') : [frame]) addMark(box, 0, scene, mark);
  const [halfWidth, halfHeight] = [0, 1].map(
    (axis) => 3 + ((box[axis + 2] > box[axis] ? box[axis + 2] - box[axis] : scene.em) * camera.zoom) / 2,
  );
  context.lineWidth = 2;
  context.beginPath();
  context.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, 8);
  context.stroke();
  context.font = 'bold 11px sans-serif';
  context.fillText(caption, x + halfWidth, y - halfHeight - 2);
}

// Pins the legend to a corner if it is out of view or too small to read. Returns 'pinned' or 'in place'.
function paintLegend(context, scene, camera, mayPin, isCovered) {
  const { box, size } = (scene.legendBounds ??= measureLegend(context, scene));
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const zoom = Math.min(LEGEND_TEXT / size, (0.25 * camera.width) / width, (0.6 * camera.height) / height);
  const readable = !isCovered && camera.zoom >= zoom / 2 && camera.scaleX === camera.scaleY;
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
    const [left, top, right, bottom] = textBounds(context, scene, mark);
    addPoint(box, 0, x + left, y + top);
    addPoint(box, 0, x + right, y + bottom);
    size = styleOf(scene, mark).size;
  }
  return { box, size };
}
