import { Numbers, Texts, unpack } from './columns.js';
import { measure } from './extents.js';

// The picture as the page carries it. Nodes are in preorder, so a subtree is a range. Marks are from back to front.
//   climbs: for each node but the first, how many levels its parent is above the node before
//   xs, ys: each node's centre, in steps, near that of the node before or of its parent
//   captions, details, links: a text for each node
//   owners: each mark's node, less that of the mark before; -1 is none
//   styles: each mark's style, from 1; 0 is the next of the definitions
//   definitions: [layer, kind, fill, stroke, width, dash, gap, size, anchor]; a text's width is its halo's
//   geometry: of a line or region, the count of pieces, a point, and for each piece its bulge and its end;
//     of a shape, its centre, width and height; of a text, its point and its angle.
//     A coordinate is near that of the node, its parent, halfway between them, or the one before.
//   words: of each mark of the kind 'text'; one of the kind 'caption' has its node's
// Within a line of words, the characters 16 to 19 switch to the regular, bold, italic and bold italic face. A line that
// begins with the character 20 is read from right to left.

const STEPS_PER_RADIAN = 1e5;
const SCENE_TAG = ' id="scene" type="application/json">';

function cssColor(number) {
  return number < 0 ? '' : '#' + number.toString(16).padStart(6, '0');
}

// Returns the scene in the source of another page like this one.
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
  readShape(scene, new Numbers(bytes.climbs));
  scene.x = readPlaces(scene, new Numbers(bytes.xs));
  scene.y = readPlaces(scene, new Numbers(bytes.ys));
  readStyles(scene, new Texts(bytes.definitions), new Numbers(bytes.styles));
  readOwners(scene, new Numbers(bytes.owners));
  readGeometry(scene, new Numbers(bytes.geometry));
  for (const places of [scene.x, scene.y]) for (let node = 0; node < scene.size; node++) places[node] /= scene.steps;
  return Object.assign(scene, measure(scene));
}

function readShape(scene, climbs) {
  const parent = (scene.parent = new Int32Array(scene.size).fill(-1));
  const end = (scene.end = new Int32Array(scene.size).fill(scene.size));
  for (let node = 1; node < scene.size; node++) {
    let above = node - 1;
    for (let climb = climbs.count(); climb > 0; climb--, above = parent[above]) end[above] = node;
    parent[node] = above;
  }
}

function readPlaces({ size, parent }, column) {
  const places = new Float64Array(size);
  for (let node = 0; node < size; node++)
    places[node] = column.near(node > 0 ? places[node - 1] : 0, parent[node] < 0 ? 0 : places[parent[node]], 0, 0);
  return places;
}

function readStyles(scene, definitions, column) {
  scene.styles = Array.from({ length: definitions.length }, (any, index) => {
    const [layer, kind, fill, stroke, width, dash, gap, size, anchor] = JSON.parse(definitions.at(index));
    const form = { line: 'curve', region: 'curve', text: 'text', caption: 'text' }[kind] ?? 'shape';
    const texts = kind === 'caption' ? scene.captions : scene.words;
    return { layer, kind, form, texts, fill: cssColor(fill), stroke: cssColor(stroke), width, dash, gap, size, anchor };
  });
  scene.style = new Int32Array(scene.markCount);
  for (let mark = 0, defined = 0; mark < scene.markCount; mark++) scene.style[mark] = (column.count() || ++defined) - 1;
}

// Also chains the marks of each node, from lastMark through markBefore to -1.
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

// A mark's values run from its start to the next mark's, in pixels. A text's fourth is the index of its words.
function readGeometry(scene, column) {
  const { x, y, parent, steps } = scene;
  const start = (scene.start = new Uint32Array(scene.markCount + 1));
  const values = (scene.values = new Float64Array(scene.valueCount));
  const last = new Float64Array(2);
  const coordinate = (node, places, axis) => {
    const own = node < 0 ? last[axis] : places[node];
    const above = node < 0 || parent[node] < 0 ? own : places[parent[node]];
    last[axis] = column.near(own, above, (own + above) / 2, last[axis]);
    return last[axis] / steps;
  };
  for (let mark = 0, at = 0, wordCount = 0; mark < scene.markCount; start[++mark] = at) {
    const { form, kind } = scene.styles[scene.style[mark]];
    const node = scene.owner[mark];
    for (let pieces = form === 'curve' ? column.count() : 0; pieces >= 0; pieces--) {
      values[at++] = coordinate(node, x, 0);
      values[at++] = coordinate(node, y, 1);
      if (pieces > 0) values[at++] = column.signed() / steps;
    }
    if (form === 'curve') continue;
    values[at++] = form === 'text' ? column.signed() / STEPS_PER_RADIAN : column.count() / steps;
    values[at++] = form === 'shape' ? column.count() / steps : kind === 'text' ? wordCount++ : node;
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
  for (let above = node; above >= 0; above = scene.parent[above]) path.push(above);
  return path.reverse();
}
