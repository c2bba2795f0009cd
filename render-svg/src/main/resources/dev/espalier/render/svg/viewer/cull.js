// Further out than this, what is finer than a pixel is left out.
export const FAR = 0.15;

// Finds what to paint: the nodes in view, their marks and the loose ones in the picture's order, and specks. A speck is
// a subtree thinner than a pixel, which is painted as its box and the tracks of one leaf.
export function cull(scene, camera, folded) {
  const { branches, end } = scene;
  const far = camera.zoom < FAR;
  const inked = far ? new InkedEdges(scene, camera) : null;
  const [nodes, specks, marks] = [[], [], looseInView(scene, camera, far)];
  const take = (node, layer) => {
    for (let mark = scene.lastMark[node]; mark >= 0; mark = scene.markBefore[mark])
      if (!layer || scene.styles[scene.style[mark]].layer === layer) marks.push(mark);
  };
  for (let node = 0; node < scene.size; ) {
    if (!camera.sees(scene.reach, node)) {
      node = end[node];
      continue;
    }
    const across = (branches[4 * node + 2] - branches[4 * node]) * camera.scaleX;
    const down = (branches[4 * node + 3] - branches[4 * node + 1]) * camera.scaleY;
    const closed = folded.has(node);
    const speck = far && !closed && end[node] > node + 1 && Math.min(across, down) < 1;
    const repeated = far && inked.repeats(node);
    if (!repeated) {
      nodes.push(node);
      take(node);
    }
    if (speck && (!repeated || Math.max(across, down) >= 1)) {
      specks.push(node);
      take(end[node] - 1, 'tracks');
    }
    node = speck || closed ? end[node] : node + 1;
  }
  return { nodes, specks, marks: Int32Array.from(marks).sort() };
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

// Remembers, for each pixel with a node, the pixel of that node's parent.
class InkedEdges {
  constructor(scene, camera) {
    Object.assign(this, { scene, camera, stride: Math.ceil(camera.width) });
    this.from = new Int32Array(this.stride * Math.ceil(camera.height) + 1).fill(-1);
  }

  // All that is out of view counts as the pixel 0.
  pixel(node) {
    const { scene, camera } = this;
    const [x, y] = [scene.x[node], scene.y[node]];
    return camera.shows(x, y) ? 1 + Math.floor(camera.y(y)) * this.stride + Math.floor(camera.x(x)) : 0;
  }

  repeats(node) {
    const own = this.pixel(node);
    if (own === 0 || this.scene.parent[node] < 0) return false;
    const above = this.pixel(this.scene.parent[node]);
    const same = this.from[own] === above;
    this.from[own] = above;
    return same;
  }
}
