// The picture as the page carries it. Nodes are in preorder, so a subtree is a range.
//   tree: [parent, x, y, label, key, value, ...]
//   line, region: [node, kind, colour, x, y, ...]
//   shape: [node, kind, fill, stroke, width, height]
//   text: [node, 'text', colour, x, y, degrees, anchor, size, width, line, ...]
//   anchors: [node, link, tooltip]
// A kind may go on with a pen's width, dash and gap. Within a line, the characters 16 to 19 switch to the regular,
// bold, italic and bold italic face. A line that begins with the character 20 is read from right to left.

export function cssColor(number) {
  return '#' + number.toString(16).padStart(6, '0');
}

export function isText(mark) {
  return mark[1] === 'text';
}

export function readScene(json) {
  const scene = JSON.parse(json);
  const size = scene.tree.length;
  const byNode = (marks) => {
    const found = new Array(size);
    marks.filter((mark) => mark[0] >= 0).forEach((mark) => (found[mark[0]] = mark));
    return found;
  };
  Object.assign(scene, {
    size,
    parent: Int32Array.from(scene.tree, (node) => node[0]),
    end: Int32Array.from(scene.tree, (node, index) => index + 1),
    anchorOf: byNode(scene.anchors),
    edgeOf: byNode(scene.edges),
    shapeOf: byNode(scene.nodes),
    labelOf: byNode(scene.labels),
    edgeLabelOf: byNode(scene.edge_labels),
    extents: new Float64Array(4 * size),
  });
  scene.reordered = scene.edges.some((edge, rank) => edge[0] < scene.edges[rank - 1]?.[0]);
  if (scene.reordered) scene.edges.forEach((edge, rank) => (edge.rank = rank));
  measureSubtrees(scene);
  return scene;
}

// Finds the box round each subtree with the edge above it, and how far any label reaches beyond its node.
function measureSubtrees(scene) {
  const { extents, parent, end } = scene;
  const widen = (node, x, y) => {
    extents[4 * node] = Math.min(extents[4 * node], x);
    extents[4 * node + 1] = Math.min(extents[4 * node + 1], y);
    extents[4 * node + 2] = Math.max(extents[4 * node + 2], x);
    extents[4 * node + 3] = Math.max(extents[4 * node + 3], y);
  };
  scene.tree.forEach(([, x, y], node) => extents.set([x, y, x, y], 4 * node));
  scene.overhang = scene.em;
  for (let node = scene.size - 1; node >= 0; node--) {
    const [, x, y] = scene.tree[node];
    const edge = scene.edgeOf[node] ?? [];
    for (let i = 3; i < edge.length; i += 2) widen(node, edge[i], edge[i + 1]);
    const label = scene.labelOf[node];
    const shape = scene.shapeOf[node];
    if (label) scene.overhang = Math.max(scene.overhang, Math.hypot(label[3] - x, label[4] - y) + label[8]);
    if (shape) scene.overhang = Math.max(scene.overhang, shape[4], shape[5]);
    if (parent[node] >= 0) {
      widen(parent[node], extents[4 * node], extents[4 * node + 1]);
      widen(parent[node], extents[4 * node + 2], extents[4 * node + 3]);
      end[parent[node]] = Math.max(end[parent[node]], end[node]);
    }
  }
}

export function pathTo(scene, node) {
  const path = [];
  for (let above = node; above >= 0; above = scene.parent[above]) path.push(above);
  return path.reverse();
}
