// Further out than this, what is finer than a pixel is left out.
export const FAR = 0.15;
const MOST_NODES_AT_FULL_GRAIN = 300_000;
// In pixels: this far outside the view, cells are twice as large as within it.
const DOUBLING = 200;
// More than there are along one side.
const CELLS = 2 ** 20;

// Finds what to paint: the nodes in view, their marks and the loose ones in the picture's order, and specks. A speck is
// a subtree thinner than a pixel, which is painted as its box and the tracks of one leaf.
export function cull(scene, camera, folded) {
  const { branches, end } = scene;
  const far = camera.zoom < FAR;
  const inked = new InkedEdges(scene, camera, far);
  const [nodes, specks, marks] = [[], [], looseInView(scene, camera, far)];
  const take = (node, wanted) => {
    const before = marks.length;
    for (let mark = scene.lastMark[node]; mark >= 0; mark = scene.markBefore[mark])
      if (!wanted || wanted(scene.styles[scene.style[mark]].layer, scene.start[mark])) marks.push(mark);
    return marks.length > before;
  };
  const isCell = (layer) => layer === 'tracks';
  // A label or a cell may be in view though its node is far away.
  const isNear = (layer, at) =>
    layer !== 'edges' &&
    Math.abs(camera.x(scene.values[at]) - camera.width / 2) < camera.width &&
    Math.abs(camera.y(scene.values[at + 1]) - camera.height / 2) < camera.height;
  let visited = 0;
  for (let node = 0; node < scene.size; visited++) {
    if (!camera.sees(scene.reach, node)) {
      node = end[node];
      continue;
    }
    const across = (branches[4 * node + 2] - branches[4 * node]) * camera.scaleX;
    const down = (branches[4 * node + 3] - branches[4 * node + 1]) * camera.scaleY;
    const closed = folded.has(node);
    const speck = far && !closed && end[node] > node + 1 && Math.min(across, down) < 1;
    const repeated = inked.repeats(node);
    if (!repeated) {
      nodes.push(node);
      take(node);
    } else if (!camera.shows(scene.x[node], scene.y[node]) && take(node, isNear)) {
      nodes.push(node);
    }
    if (speck && (!repeated || Math.max(across, down) >= 1)) {
      specks.push(node);
      take(end[node] - 1, isCell);
    }
    node = speck || closed ? end[node] : node + 1;
  }
  return { nodes, specks, visited, marks: Int32Array.from(marks).sort() };
}

// From far out, a mark in the very pixels of the one before adds nothing.
function looseInView({ loose, looseBoxes, styles, style, em, onPage }, camera, far) {
  const pixel = (at) => Math.floor(at % 2 === 0 ? camera.x(looseBoxes[at]) : camera.y(looseBoxes[at]));
  const repeats = (at) => at > 0 && [0, 1, 2, 3].every((side) => pixel(at + side) === pixel(at + side - 4));
  // The dotted lines from labels to tracks would run together into a grey block.
  const crowded = !onPage && em * camera.zoom < 3;
  const blurs = (mark) => crowded && styles[style[mark]].layer === 'tracks' && styles[style[mark]].gap > 0;
  return loose.filter((mark, index) => !blurs(mark) && camera.sees(looseBoxes, index) && !(far && repeats(4 * index)));
}

// Tells which edges would lie on one that is painted already.
class InkedEdges {
  // Unless the view is far out, each node that is in it is painted.
  constructor(scene, camera, far) {
    const grain = scene.size > MOST_NODES_AT_FULL_GRAIN ? 2 : 1;
    Object.assign(this, { scene, camera, grain, stride: Math.ceil(camera.width / grain), lastOutside: -1 });
    // For each square of the screen with a node, the cell of that node's parent.
    this.from = far ? new Float64Array(this.stride * Math.ceil(camera.height / grain)).fill(-1) : null;
  }

  // Cells grow with their distance from the view, as the edges that lead there show less and less of where they end.
  cell(node) {
    const { scene, camera, grain } = this;
    const along = (at, side) => {
      const beyond = at < 0 ? at : Math.max(0, at - side);
      const squeezed = beyond === 0 ? 0 : Math.sign(beyond) * DOUBLING * Math.log1p(Math.abs(beyond) / DOUBLING);
      return Math.floor((at - beyond + squeezed) / grain) + CELLS / 2;
    };
    return along(camera.x(scene.x[node]), camera.width) * CELLS + along(camera.y(scene.y[node]), camera.height);
  }

  repeats(node) {
    const { scene, camera, grain } = this;
    if (scene.parent[node] < 0) return false;
    if (scene.parent[node] !== this.parent)
      [this.parent, this.above] = [scene.parent[node], this.cell(scene.parent[node])];
    if (!camera.shows(scene.x[node], scene.y[node])) {
      const own = this.cell(node);
      const same = own === this.lastOutside && this.above === this.lastAbove;
      this.lastOutside = own;
      this.lastAbove = this.above;
      return same;
    }
    if (!this.from) return false;
    const square =
      Math.floor(camera.y(scene.y[node]) / grain) * this.stride + Math.floor(camera.x(scene.x[node]) / grain);
    const same = this.from[square] === this.above;
    this.from[square] = this.above;
    return same;
  }
}
