import { LABEL_SIZES, paintCellLabel } from './cell-labels.js';
import { paintMarks } from './marks.js';
import { styleOf } from './scene.js';

// In screen pixels. As in CellLayer, a cell that is less thick has a thinner line round it, and then none.
const THIN_CELL = 4;
const HAIRLINE_CELL = 1.5;
const MIN_CELL_FONT_SIZE = 11;
const MIN_PICTURE_FONT_SIZE = 7;
// Lines, headings and the like grow no further.
const MAX_MARK_ZOOM = 2;
// While zooming into a larger tree, thin cells are left out.
const MAX_FULLY_ANIMATED_NODES = 5000;

// Paints a scene of cells, and returns the nodes that it painted and the counts of its marks, labels and visits. The
// whole is shown by the picture's own marks, as in other formats. Any other view is painted from the cells.
export function paintCells(context, scene, camera, zoom) {
  const marksWhere = (wanted) => [...scene.style.keys()].filter((mark) => wanted(styleOf(scene, mark).layer));
  const legible = scene.onPage || scene.em * camera.zoom >= MIN_PICTURE_FONT_SIZE;
  if (zoom.isWhole() && legible && camera.zoom <= Math.max(1, camera.fitZoom)) {
    const marks = marksWhere((layer) => layer !== 'legend');
    const nodes = marks.filter((mark) => styleOf(scene, mark).layer === 'nodes').map((mark) => scene.owner[mark]);
    return { nodes, marks: marks.length, labels: paintMarks(context, scene, camera, marks), visited: 0 };
  }
  scene.cells.around ??= marksWhere((layer) => ['heading', 'page'].includes(layer));
  scene.cells.among ??= marksWhere((layer) => !['heading', 'page', 'legend', 'nodes', 'labels'].includes(layer));
  const { around, among, pole } = scene.cells;
  const plain = Object.assign(camera.copy(), { zoom: Math.min(camera.scaleX, camera.scaleY, MAX_MARK_ZOOM) });
  paintMarks(context, scene, plain, around);
  if (!pole || zoom.isWhole()) paintMarks(context, scene, throughLens(plain, zoom.lens), among);
  const view = zoom.view(camera);
  const { nodes, visited } = paintOutlines(context, view, zoom.isMoving() && scene.size > MAX_FULLY_ANIMATED_NODES);
  const em = Math.max(MIN_CELL_FONT_SIZE, scene.em * Math.max(1, camera.fitZoom));
  let labels = 0;
  for (const node of nodes) {
    view.place(node);
    const { stroke, width, dash, gap } = scene.cells.colors[node];
    if (stroke && stroke !== scene.paper) {
      view.trace(context);
      context.setLineDash(gap > 0 ? [dash, gap] : []);
      Object.assign(context, { strokeStyle: stroke, lineWidth: width }).stroke();
    }
    // The open cell's ancestors are squeezed into the frame, behind it.
    if (scene.cells.zoom === 'both' && node < zoom.focus && zoom.focus < scene.end[node]) continue;
    if (Math.min(view.width, view.height) >= em * LABEL_SIZES.at(-1) && paintCellLabel(context, view, em)) labels++;
  }
  context.setLineDash([]);
  return { nodes, marks: nodes.length + among.length, labels, visited };
}

function throughLens(camera, [x, y]) {
  const [scaleX, scaleY] = [camera.scaleX * x.scale, camera.scaleY * y.scale];
  return Object.assign(camera.copy(), { scaleX, scaleY, shiftX: camera.x(x.shift), shiftY: camera.y(y.shift) });
}

// A thin cell is left to the parent that encloses it. Without one, a cell in each pixel stands for all that are there.
function paintOutlines(context, view, coarse) {
  const { scene, cells, camera } = view;
  const columns = Math.ceil(camera.width) + 1;
  const covered = new Uint8Array(columns * (Math.ceil(camera.height) + 1));
  const within = (at, side) => Math.floor(Math.max(0, Math.min(side, at)));
  const nodes = [];
  let visited = 0;
  for (let node = 0; node < scene.size; visited++) {
    const least = coarse ? THIN_CELL : cells.enclosing && scene.parent[node] >= 0 ? HAIRLINE_CELL : 0;
    if (!view.place(node, cells.reach) || view.thickness() < least) {
      node = scene.end[node];
      continue;
    }
    if (view.place(node++) && !(coarse && view.thickness() < HAIRLINE_CELL)) {
      const thickness = view.thickness();
      const { fill } = cells.colors[view.node];
      if (thickness < HAIRLINE_CELL) {
        const [x, y] = view.middle();
        const pixel = within(y, camera.height) * columns + within(x, camera.width);
        if (covered[pixel]) continue;
        covered[pixel] = 1;
      }
      view.trace(context);
      context.fillStyle = fill;
      context.fill();
      context.strokeStyle = thickness < HAIRLINE_CELL ? fill : scene.paper;
      context.lineWidth = thickness >= HAIRLINE_CELL && thickness < THIN_CELL ? 0.5 : 1;
      context.stroke();
      nodes.push(view.node);
    }
  }
  return { nodes, visited };
}
