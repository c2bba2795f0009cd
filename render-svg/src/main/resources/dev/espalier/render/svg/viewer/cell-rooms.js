export const [CENTERED, TOP_LEFT] = [0, 2];
// In multiples of the font size: for three lines, two, one, and one that is smaller.
const SECTOR_ROOM_HEIGHTS = [3.7, 2.5, 1.25, 0.9];

// Returns the rectangles on the screen in which the label of the cell that the view has placed may stand, the best first.
export function roomsOf(view, em) {
  return view.cells.pole ? roomsInSector(view, em) : roomsInView(view);
}

// A level room is cut to the screen, so that a cell which is partly in view keeps its label.
function roomsInView({ cells, node, box, width, height, camera }) {
  const rooms = [];
  for (let at = 0, list = cells.rooms[node]; at < list.length; at += 6) {
    const room = { x: box[0] + list[at] * width, y: box[1] + list[at + 1] * height, angle: list[at + 4] };
    Object.assign(room, { length: list[at + 2] * width, height: list[at + 3] * height, align: list[at + 5] });
    const cut = (middle, size, screen) => {
      const [from, to] = [Math.max(0, middle - size / 2), Math.min(screen, middle + size / 2)];
      return [(from + to) / 2, to - from];
    };
    if (room.angle === 0) {
      [room.x, room.length] = cut(room.x, room.length, camera.width);
      [room.y, room.height] = cut(room.y, room.height, camera.height);
    }
    rooms.push(room);
  }
  return rooms;
}

// Text runs along the radius, or along the arc where that is clearly longer.
function roomsInSector(view, em) {
  const [start, inner, end, outer] = view.box;
  const [angle, middle] = [(start + end) / 2, (inner + outer) / 2];
  const room = (radius, turn, length, height) => {
    const [x, y] = [view.poleX + radius * Math.cos(angle), view.poleY + radius * Math.sin(angle)];
    return { x, y, angle: turn, length, height, align: CENTERED };
  };
  if (view.isDisk()) return [room(0, 0, 1.67 * outer, 1.1 * outer)];
  const spread = end - start < Math.PI ? Math.tan((end - start) / 2) : Infinity;
  const [radial, across] = [[], []];
  for (const height of SECTOR_ROOM_HEIGHTS.map((share) => share * em)) {
    const [near, far] = [Math.max(inner, height / 2 / spread), Math.sqrt(outer ** 2 - (height / 2) ** 2)];
    const half = Math.min(Math.sqrt(outer ** 2 - (middle + height / 2) ** 2), (middle - height / 2) * spread);
    radial.push(room((near + far) / 2, angle, far - near, height));
    across.push(room(middle, angle + Math.PI / 2, 2 * half, height));
  }
  const rooms = view.width > 1.5 * view.height ? [...across, ...radial] : [...radial, ...across];
  return rooms.filter(({ length, height }) => length > height);
}
