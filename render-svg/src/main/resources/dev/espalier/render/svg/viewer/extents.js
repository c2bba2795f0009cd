// An array of boxes holds four numbers per box: left, top, right and bottom.

// Returns the bounding boxes that let culling skip whole subtrees:
//   centerBoxes: around the node centres of each subtree
//   markBoxes: around all marks of each subtree
//   unowned, unownedBoxes: the marks that belong to no node, and their boxes
//   legend: the marks of the legend
export function measure(scene) {
  const { size, markCount, owner, parent, styles, style } = scene;
  const centerBoxes = new Float64Array(4 * size);
  for (let node = 0; node < size; node++) {
    centerBoxes[4 * node] = centerBoxes[4 * node + 2] = scene.x[node];
    centerBoxes[4 * node + 1] = centerBoxes[4 * node + 3] = scene.y[node];
  }
  const markBoxes = centerBoxes.slice();
  const [unowned, legend] = [[], []];
  for (let mark = 0; mark < markCount; mark++) {
    if (owner[mark] >= 0) addMark(markBoxes, owner[mark], scene, mark);
    else (styles[style[mark]].layer === 'legend' ? legend : unowned).push(mark);
  }
  for (let node = size - 1; node > 0; node--) {
    if (parent[node] < 0) continue;
    addBox(centerBoxes, parent[node], node);
    addBox(markBoxes, parent[node], node);
  }
  const unownedBoxes = emptyBoxes(unowned.length);
  unowned.forEach((mark, index) => addMark(unownedBoxes, index, scene, mark));
  return { centerBoxes, markBoxes, unowned, unownedBoxes, legend };
}

export function emptyBoxes(count) {
  return new Float64Array(4 * count).map((any, index) => (index % 4 < 2 ? Infinity : -Infinity));
}

export function addPoint(boxes, index, x, y, halfWidth = 0, halfHeight = halfWidth) {
  const at = 4 * index;
  if (x - halfWidth < boxes[at]) boxes[at] = x - halfWidth;
  if (y - halfHeight < boxes[at + 1]) boxes[at + 1] = y - halfHeight;
  if (x + halfWidth > boxes[at + 2]) boxes[at + 2] = x + halfWidth;
  if (y + halfHeight > boxes[at + 3]) boxes[at + 3] = y + halfHeight;
}

export function addBox(boxes, index, other) {
  addPoint(boxes, index, boxes[4 * other], boxes[4 * other + 1]);
  addPoint(boxes, index, boxes[4 * other + 2], boxes[4 * other + 3]);
}

// Grows a box to hold a mark. Text is not measured but overestimated, at one em per byte.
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
