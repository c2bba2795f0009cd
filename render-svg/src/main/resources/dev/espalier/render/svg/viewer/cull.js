// Below this zoom, detail smaller than a pixel is skipped.
export const LOW_DETAIL_ZOOM = 0.15;
const MAX_NODES_FOR_FINE_GRID = 300_000;
// At this many pixels outside the view, grid cells are twice as large as inside it.
const CELL_DOUBLING_DISTANCE = 200;
// An upper bound on the grid cells along one axis, used to pack a cell's column and row into one number.
const CELLS_PER_AXIS = 2 ** 20;

// Returns what to paint: the nodes in view, their marks and the unowned marks in painting order, and the slivers. A
// sliver is a subtree thinner than a pixel. It is painted as its bounding box plus the track cells of one leaf.
export function cull(scene, camera, folded) {
  const { centerBoxes, end } = scene;
  const zoomedOut = camera.zoom < LOW_DETAIL_ZOOM;
  const duplicates = new DuplicateEdges(scene, camera, zoomedOut);
  const [nodes, slivers, marks] = [[], [], unownedInView(scene, camera, zoomedOut)];
  const addMarksOf = (node, wanted) => {
    const before = marks.length;
    for (let mark = scene.lastMark[node]; mark >= 0; mark = scene.markBefore[mark])
      if (!wanted || wanted(scene.styles[scene.style[mark]].layer, scene.start[mark])) marks.push(mark);
    return marks.length > before;
  };
  const isTrackCell = (layer) => layer === 'tracks';
  // A label or a track cell can be in view while its node is far outside.
  const isNear = (layer, at) =>
    layer !== 'edges' &&
    Math.abs(camera.x(scene.values[at]) - camera.width / 2) < camera.width &&
    Math.abs(camera.y(scene.values[at + 1]) - camera.height / 2) < camera.height;
  let visited = 0;
  for (let node = 0; node < scene.size; visited++) {
    if (!camera.showsBox(scene.markBoxes, node)) {
      node = end[node];
      continue;
    }
    const width = (centerBoxes[4 * node + 2] - centerBoxes[4 * node]) * camera.scaleX;
    const height = (centerBoxes[4 * node + 3] - centerBoxes[4 * node + 1]) * camera.scaleY;
    const isFolded = folded.has(node);
    const isSliver = zoomedOut && !isFolded && end[node] > node + 1 && Math.min(width, height) < 1;
    const isDuplicate = duplicates.repeats(node);
    if (!isDuplicate) {
      nodes.push(node);
      addMarksOf(node);
    } else if (!camera.shows(scene.x[node], scene.y[node]) && addMarksOf(node, isNear)) {
      nodes.push(node);
    }
    if (isSliver && (!isDuplicate || Math.max(width, height) >= 1)) {
      slivers.push(node);
      addMarksOf(end[node] - 1, isTrackCell);
    }
    node = isSliver || isFolded ? end[node] : node + 1;
  }
  return { nodes, slivers, visited, marks: Int32Array.from(marks).sort() };
}

// Returns the unowned marks in view. Zoomed far out, it skips a mark that covers the same pixels as the previous one.
function unownedInView({ unowned, unownedBoxes, styles, style, em, onPage }, camera, zoomedOut) {
  const pixel = (at) => Math.floor(at % 2 === 0 ? camera.x(unownedBoxes[at]) : camera.y(unownedBoxes[at]));
  const repeats = (at) => at > 0 && [0, 1, 2, 3].every((side) => pixel(at + side) === pixel(at + side - 4));
  // The dotted lines from labels to tracks would merge into a grey block.
  const crowded = !onPage && em * camera.zoom < 3;
  const blurs = (mark) => crowded && styles[style[mark]].layer === 'tracks' && styles[style[mark]].gap > 0;
  return unowned.filter(
    (mark, index) => !blurs(mark) && camera.showsBox(unownedBoxes, index) && !(zoomedOut && repeats(4 * index)),
  );
}

// Detects edges that would be painted on top of an earlier one, by snapping their ends to a grid.
class DuplicateEdges {
  // Edges to nodes in view are only skipped when zoomed far out.
  constructor(scene, camera, zoomedOut) {
    const cellSize = scene.size > MAX_NODES_FOR_FINE_GRID ? 2 : 1;
    Object.assign(this, { scene, camera, cellSize, stride: Math.ceil(camera.width / cellSize), lastOutsideCell: -1 });
    // For each grid cell on screen that has a node, the cell of that node's parent.
    this.parentCells = zoomedOut ? new Float64Array(this.stride * Math.ceil(camera.height / cellSize)).fill(-1) : null;
  }

  // Returns a node's grid cell. Cells grow with distance from the view, because the visible part of an edge depends
  // less and less on exactly where it ends.
  cell(node) {
    const { scene, camera, cellSize } = this;
    const cellIndex = (at, side) => {
      const beyond = at < 0 ? at : Math.max(0, at - side);
      const compressed =
        beyond === 0
          ? 0
          : Math.sign(beyond) * CELL_DOUBLING_DISTANCE * Math.log1p(Math.abs(beyond) / CELL_DOUBLING_DISTANCE);
      return Math.floor((at - beyond + compressed) / cellSize) + CELLS_PER_AXIS / 2;
    };
    return (
      cellIndex(camera.x(scene.x[node]), camera.width) * CELLS_PER_AXIS +
      cellIndex(camera.y(scene.y[node]), camera.height)
    );
  }

  repeats(node) {
    const { scene, camera, cellSize } = this;
    if (scene.parent[node] < 0) return false;
    if (scene.parent[node] !== this.parent)
      [this.parent, this.parentCell] = [scene.parent[node], this.cell(scene.parent[node])];
    if (!camera.shows(scene.x[node], scene.y[node])) {
      const nodeCell = this.cell(node);
      const same = nodeCell === this.lastOutsideCell && this.parentCell === this.lastParentCell;
      this.lastOutsideCell = nodeCell;
      this.lastParentCell = this.parentCell;
      return same;
    }
    if (!this.parentCells) return false;
    const square =
      Math.floor(camera.y(scene.y[node]) / cellSize) * this.stride + Math.floor(camera.x(scene.x[node]) / cellSize);
    const same = this.parentCells[square] === this.parentCell;
    this.parentCells[square] = this.parentCell;
    return same;
  }
}
