import { Numbers, Texts } from './columns.js';
import { addBox, addPoint, emptyBoxes } from './extents.js';

// Decodes the cells of a layout that has them: all of them, also those that are too small to have a mark. `cells` says:
//   zoom: how a cell opens: along 'x' or 'y', along 'both', by its 'angle', or 'evenly'
//   enclosing: whether a cell holds its children
//   pole: for 'angle', the centre and the angle that others are counted from
// The columns are:
//   cellBoxes: left, top, right and bottom in steps; with a pole, x is the angle and y the radius
//   amounts, shortNames: one text per node; a short name is empty if it is the caption
//   cellColors: the fill, the colour of the text, and the colour, width, dash and gap of the line
//   cellOutlines: each piece's start, and its sweep in half turns; nothing for a box or sector
//   cellRooms: each room's centre, length, height, angle, and alignment: 0 centred, 1 left, 2 top left
// The last three have a list for each node: the number of an earlier one, or else 0, its length and its values. All but
// colours are multiplied by PARTS, and places and sizes are shares of the cell's box.

const PARTS = 2 ** 14;

// Adds `reach`, which has the box round each subtree, and `frame`, the box round all.
export function readCells(scene, bytes) {
  const { cells, size, parent } = scene;
  for (const name of ['amounts', 'shortNames']) cells[name] = new Texts(bytes[name]);
  cells.colors = readLists(size, bytes.cellColors, ([fill, text, stroke, ...lengths]) => {
    const [width, dash, gap] = lengths.map((length) => length / PARTS);
    return { fill: cssColor(fill), text: cssColor(text), stroke: cssColor(stroke), width, dash, gap };
  });
  cells.outlines = readLists(size, bytes.cellOutlines, (list) => list.map((value) => value / PARTS));
  cells.rooms = readLists(size, bytes.cellRooms, (list) => list.map((value) => value / PARTS));
  cells.boxes = readBoxes(scene, new Numbers(bytes.cellBoxes));
  cells.reach = cells.boxes.slice();
  cells.frame = emptyBoxes(1);
  for (let node = size - 1; node >= 0; node--) {
    const at = 4 * node;
    if (!hasArea(cells.reach, node)) continue;
    if (parent[node] >= 0) addBox(cells.reach, parent[node], node);
    else [0, 2].forEach((side) => addPoint(cells.frame, 0, cells.reach[at + side], cells.reach[at + side + 1]));
  }
  if (cells.pole) cells.frame[1] = 0;
}

export function cssColor(number) {
  return number < 0 ? '' : '#' + number.toString(16).padStart(6, '0');
}

export function hasArea(boxes, node) {
  return boxes[4 * node + 2] > boxes[4 * node] && boxes[4 * node + 3] > boxes[4 * node + 1];
}

function readLists(size, bytes, convert) {
  const [column, known] = [new Numbers(bytes), []];
  const readNew = () => known.push(convert(Array.from({ length: column.unsigned() }, () => column.signed())));
  return Array.from({ length: size }, () => known[(column.unsigned() || readNew()) - 1]);
}

// A side is relative to the parent's, to that of the sibling before, to the side that it faces, or makes a square.
function readBoxes({ size, parent, cells }, column) {
  const boxes = new Float64Array(4 * size);
  for (let node = 0; node < size; node++) {
    let before = node - 1;
    while (before !== parent[node] && parent[before] !== parent[node]) before = parent[before];
    for (let side = 0, at = 4 * node; side < 4; side++, at++) {
      const ofParent = parent[node] < 0 ? 0 : boxes[4 * parent[node] + side];
      const opposite = side >= 2 ? boxes[at - 2] : before < 0 ? 0 : boxes[4 * before + side + 2];
      const square = side === 3 ? opposite + boxes[at - 1] - boxes[at - 3] : 0;
      boxes[at] = column.relative(ofParent, before < 0 ? 0 : boxes[4 * before + side], opposite, square);
    }
  }
  for (let at = 0; at < boxes.length; at++) boxes[at] /= cells.steps[at % 2];
  return boxes;
}
