import { cssColor, readCells } from './cells.js';
import { Numbers, Texts, unpack } from './columns.js';
import { measure } from './extents.js';

// Decodes the scene: the picture as it is stored in the page. Nodes are in preorder, so a subtree is a range. Marks are
// ordered from back to front. The columns are:
//   climbs: for each node but the first, how many levels to go up from the previous node to reach its parent
//   xs, ys: each node's centre in steps (fractions of a pixel), relative to the previous node or the parent
//   captions, details, links: one text per node
//   owners: each mark's node (-1 for none), as the difference from the previous mark's node
//   styles: each mark's style, counted from 1; 0 means the next unused definition
//   definitions: [layer, kind, fill, stroke, width, dash, gap, size, anchor]; for a text, width is that of its halo;
//     for an image, which is stored as a shape, size is its index in images
//   images: if there are any, each distinct PNG or JPEG file, in Base64
//   geometry: for a line or region, the number of pieces, the start, and each piece's bulge and end; for a shape, its
//     centre, width and height; for a text, its position and angle. Each coordinate is relative to the mark's node, its
//     parent, their midpoint, or the previous coordinate.
//   words: one text per mark of kind 'text'; a mark of kind 'caption' uses its node's caption instead
// Within a line of words, the characters 16 to 19 switch to the regular, bold, italic and bold italic face. A line that
// begins with the character 20 runs from right to left.

const STEPS_PER_RADIAN = 1e5;
const SCENE_TAG = ' id="scene" type="application/json">';

// Reads the scene from the HTML source of another viewer page.
export function sceneIn(page) {
  const start = page.indexOf(SCENE_TAG) + SCENE_TAG.length;
  return readScene(page.slice(start, page.indexOf('<', start)));
}

export async function readScene(json) {
  const { columns, colors, ...scene } = JSON.parse(json);
  const unpacked = Object.entries(columns).map(async ([name, base64]) => [name, await unpack(base64)]);
  const bytes = Object.fromEntries(await Promise.all(unpacked));
  [scene.paper, scene.ink, scene.line] = colors.map(cssColor);
  for (const name of ['captions', 'details', 'links', 'words']) scene[name] = new Texts(bytes[name]);
  scene.images = await readImages(new Texts(bytes.images ?? []));
  readTopology(scene, new Numbers(bytes.climbs));
  scene.x = readPositions(scene, new Numbers(bytes.xs));
  scene.y = readPositions(scene, new Numbers(bytes.ys));
  readStyles(scene, new Texts(bytes.definitions), new Numbers(bytes.styles));
  readOwners(scene, new Numbers(bytes.owners));
  readGeometry(scene, new Numbers(bytes.geometry));
  for (const positions of [scene.x, scene.y])
    for (let node = 0; node < scene.size; node++) positions[node] /= scene.steps;
  if (scene.cells) readCells(scene, bytes);
  return Object.assign(scene, measure(scene));
}

// A bitmap that is made from bytes has no address, so the page's policy can go on forbidding all of them.
function readImages(files) {
  const blob = (index) => new Blob([Uint8Array.from(atob(files.at(index)), (byte) => byte.charCodeAt(0))]);
  return Promise.all(Array.from({ length: files.length }, (any, index) => createImageBitmap(blob(index))));
}

function readTopology(scene, climbs) {
  const parent = (scene.parent = new Int32Array(scene.size).fill(-1));
  const end = (scene.end = new Int32Array(scene.size).fill(scene.size));
  for (let node = 1; node < scene.size; node++) {
    let ancestor = node - 1;
    for (let climb = climbs.unsigned(); climb > 0; climb--, ancestor = parent[ancestor]) end[ancestor] = node;
    parent[node] = ancestor;
  }
}

function readPositions({ size, parent }, column) {
  const positions = new Float64Array(size);
  for (let node = 0; node < size; node++)
    positions[node] = column.relative(
      node > 0 ? positions[node - 1] : 0,
      parent[node] < 0 ? 0 : positions[parent[node]],
      0,
      0,
    );
  return positions;
}

function readStyles(scene, definitions, column) {
  scene.styles = Array.from({ length: definitions.length }, (any, index) => {
    const [layer, kind, fill, stroke, width, dash, gap, size, anchor] = JSON.parse(definitions.at(index));
    const form = { line: 'curve', region: 'curve', text: 'text', caption: 'text' }[kind] ?? 'shape';
    const texts = kind === 'caption' ? scene.captions : scene.words;
    return { layer, kind, form, texts, fill: cssColor(fill), stroke: cssColor(stroke), width, dash, gap, size, anchor };
  });
  scene.style = new Int32Array(scene.markCount);
  for (let mark = 0, defined = 0; mark < scene.markCount; mark++)
    scene.style[mark] = (column.unsigned() || ++defined) - 1;
}

// Also builds a linked list of each node's marks: it starts at lastMark, follows markBefore, and ends at -1.
function readOwners(scene, column) {
  scene.owner = new Int32Array(scene.markCount);
  scene.markBefore = new Int32Array(scene.markCount);
  scene.lastMark = new Int32Array(scene.size).fill(-1);
  for (let mark = 0, node = 0; mark < scene.markCount; mark++) {
    scene.owner[mark] = node += column.signed();
    if (node < 0) continue;
    scene.markBefore[mark] = scene.lastMark[node];
    scene.lastMark[node] = mark;
  }
}

// A mark's values, in pixels, run from start[mark] to start[mark + 1]. A text's fourth value is its index in `texts`.
function readGeometry(scene, column) {
  const { x, y, parent, steps } = scene;
  const start = (scene.start = new Uint32Array(scene.markCount + 1));
  const values = (scene.values = new Float64Array(scene.valueCount));
  const last = new Float64Array(2);
  const coordinate = (node, positions, axis) => {
    const ofNode = node < 0 ? last[axis] : positions[node];
    const ofParent = node < 0 || parent[node] < 0 ? ofNode : positions[parent[node]];
    last[axis] = column.relative(ofNode, ofParent, (ofNode + ofParent) / 2, last[axis]);
    return last[axis] / steps;
  };
  for (let mark = 0, at = 0, wordCount = 0; mark < scene.markCount; start[++mark] = at) {
    const { form, kind } = scene.styles[scene.style[mark]];
    const node = scene.owner[mark];
    for (let pieces = form === 'curve' ? column.unsigned() : 0; pieces >= 0; pieces--) {
      values[at++] = coordinate(node, x, 0);
      values[at++] = coordinate(node, y, 1);
      if (pieces > 0) values[at++] = column.signed() / steps;
    }
    if (form === 'curve') continue;
    values[at++] = form === 'text' ? column.signed() / STEPS_PER_RADIAN : column.unsigned() / steps;
    values[at++] = form === 'shape' ? column.unsigned() / steps : kind === 'text' ? wordCount++ : node;
  }
}

export function styleOf(scene, mark) {
  return scene.styles[scene.style[mark]];
}

// Returns a node's marks in one layer, from front to back.
export function marksIn(scene, node, layer) {
  const marks = [];
  for (let mark = scene.lastMark[node]; mark >= 0; mark = scene.markBefore[mark])
    if (styleOf(scene, mark).layer === layer) marks.push(mark);
  return marks;
}

export function pathTo(scene, node) {
  const path = [];
  for (let ancestor = node; ancestor >= 0; ancestor = scene.parent[ancestor]) path.push(ancestor);
  return path.reverse();
}
