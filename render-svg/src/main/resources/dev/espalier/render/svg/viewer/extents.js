// Boxes are four numbers in a row of an array: left, top, right and bottom.

// Returns what it takes to find the marks in view without trying each:
//   branches: the box round the centres of each subtree
//   reach: the box round all marks of each subtree
//   loose, looseBoxes: the marks that belong to no node, and their boxes
//   legend: the marks of the legend
export function measure(scene) {
  const { size, markCount, owner, parent, styles, style } = scene;
  const branches = new Float64Array(4 * size);
  for (let node = 0; node < size; node++) {
    branches[4 * node] = branches[4 * node + 2] = scene.x[node];
    branches[4 * node + 1] = branches[4 * node + 3] = scene.y[node];
  }
  const reach = branches.slice();
  const [loose, legend] = [[], []];
  for (let mark = 0; mark < markCount; mark++) {
    if (owner[mark] >= 0) addMark(reach, owner[mark], scene, mark);
    else (styles[style[mark]].layer === 'legend' ? legend : loose).push(mark);
  }
  for (let node = size - 1; node > 0; node--) {
    if (parent[node] < 0) continue;
    addBox(branches, parent[node], node);
    addBox(reach, parent[node], node);
  }
  const looseBoxes = emptyBoxes(loose.length);
  loose.forEach((mark, index) => addMark(looseBoxes, index, scene, mark));
  return { branches, reach, loose, looseBoxes, legend };
}

export function emptyBoxes(count) {
  return new Float64Array(4 * count).map((any, index) => (index % 4 < 2 ? Infinity : -Infinity));
}

export function addPoint(boxes, index, x, y, across = 0, down = across) {
  const at = 4 * index;
  if (x - across < boxes[at]) boxes[at] = x - across;
  if (y - down < boxes[at + 1]) boxes[at + 1] = y - down;
  if (x + across > boxes[at + 2]) boxes[at + 2] = x + across;
  if (y + down > boxes[at + 3]) boxes[at + 3] = y + down;
}

function addBox(boxes, index, other) {
  addPoint(boxes, index, boxes[4 * other], boxes[4 * other + 1]);
  addPoint(boxes, index, boxes[4 * other + 2], boxes[4 * other + 3]);
}

// The box may be too large: text is not measured, but no character is much wider than an em for each of its bytes.
export function addMark(boxes, index, scene, mark) {
  const { values } = scene;
  const { form, texts, width, size } = scene.styles[scene.style[mark]];
  const [at, end] = [scene.start[mark], scene.start[mark + 1]];
  if (form === 'shape') {
    addPoint(boxes, index, values[at], values[at + 1], values[at + 2] / 2 + width, values[at + 3] / 2 + width);
  } else if (form === 'text') {
    const bytes = texts.byteCount(values[at + 3]);
    addPoint(boxes, index, values[at], values[at + 1], size * (bytes + 1));
  } else {
    for (let i = at; i < end; i += 3) {
      const bulge = Math.max(i > at ? Math.abs(values[i - 1]) : 0, i + 2 < end ? Math.abs(values[i + 2]) : 0);
      addPoint(boxes, index, values[i], values[i + 1], bulge + width / 2);
    }
  }
}
