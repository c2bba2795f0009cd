const TURN = 2 * Math.PI;
// In screen pixels: anything thinner is a rounding error.
const NO_SIZE = 1e-7;
// The canvas is imprecise far outside the screen.
const OFF_SCREEN = 8;

// Shows cells through a lens and then a camera. A lens has a scale and a shift for each axis of the cells' boxes.
export class CellView {
  constructor(scene, lens, camera) {
    Object.assign(this, { scene, cells: scene.cells, lens, camera, box: new Float64Array(4) });
    const { pole } = scene.cells;
    if (!pole) return;
    [this.poleX, this.poleY] = [camera.x(pole[0]), camera.y(pole[1])];
    // The screen lies within a circle, which is easier to compare with sectors.
    const [radius, angle] = this.polar(camera.width / 2, camera.height / 2);
    const reach = Math.hypot(camera.width, camera.height) / 2;
    this.screen = { radius, angle, reach, spread: radius > reach ? Math.asin(reach / radius) : Math.PI };
  }

  polar(x, y) {
    return [Math.hypot(x - this.poleX, y - this.poleY), Math.atan2(y - this.poleY, x - this.poleX)];
  }

  // Sets `box`, `width` and `height` to a node's on the screen, and returns whether any of it is in view. The other
  // methods are about the node that was placed last. What the lens pushes out of the frame is squeezed to nothing.
  place(node, boxes = this.cells.boxes) {
    const { box, lens, camera, screen } = this;
    const { frame, pole, zoom } = this.cells;
    this.node = node;
    for (let side = 0; side < 4; side++) {
      const axis = side & 1;
      let at = boxes[4 * node + side] * lens[axis].scale + lens[axis].shift;
      if (zoom !== 'evenly') at = Math.max(frame[axis], Math.min(frame[axis + 2], at));
      box[side] = pole ? (axis ? at * camera.zoom : at + pole[2]) : axis ? camera.y(at) : camera.x(at);
    }
    this.width = (box[2] - box[0]) * (pole ? (box[1] + box[3]) / 2 : 1);
    this.height = box[3] - box[1];
    if (this.width < NO_SIZE || this.height < NO_SIZE) return false;
    if (!pole) return box[2] > 0 && box[3] > 0 && box[0] < camera.width && box[1] < camera.height;
    const { radius, reach, angle, spread } = screen;
    return box[3] > radius - reach && box[1] < radius + reach && (spread === Math.PI || this.spans(angle, spread));
  }

  spans(angle, spread) {
    const turn = angle - (this.box[0] + this.box[2]) / 2;
    return Math.abs(turn - TURN * Math.round(turn / TURN)) <= (this.box[2] - this.box[0]) / 2 + spread;
  }

  // As in the picture: the width of a thin strip, and half that of a square.
  thickness() {
    return (this.width * this.height) / (this.width + this.height);
  }

  isDisk() {
    return this.box[1] < 0.5 && this.box[2] - this.box[0] > TURN - 1e-3;
  }

  middle() {
    const [x, y] = [(this.box[0] + this.box[2]) / 2, (this.box[1] + this.box[3]) / 2];
    if (!this.cells.pole) return [x, y];
    return this.isDisk() ? [this.poleX, this.poleY] : [this.poleX + y * Math.cos(x), this.poleY + y * Math.sin(x)];
  }

  // Begins a path with the cell's outline.
  trace(context) {
    const { box, poleX, poleY, camera } = this;
    const outline = this.cells.outlines[this.node];
    context.beginPath();
    if (this.cells.pole) {
      context.arc(poleX, poleY, box[3], box[0], box[2]);
      if (box[2] - box[0] > TURN - 1e-3)
        context.moveTo(poleX + box[1] * Math.cos(box[2]), poleY + box[1] * Math.sin(box[2]));
      if (!this.isDisk()) context.arc(poleX, poleY, box[1], box[2], box[0], true);
    } else if (outline.length === 0) {
      const [left, top] = [Math.max(-OFF_SCREEN, box[0]), Math.max(-OFF_SCREEN, box[1])];
      const [right, bottom] = [
        Math.min(camera.width + OFF_SCREEN, box[2]),
        Math.min(camera.height + OFF_SCREEN, box[3]),
      ];
      context.rect(left, top, right - left, bottom - top);
    }
    const point = (at) => [box[0] + outline[at] * this.width, box[1] + outline[at + 1] * this.height];
    for (let at = 0; at < outline.length; at += 3)
      tracePiece(context, point(at), point((at + 3) % outline.length), outline[at + 2] * Math.PI);
    context.closePath();
  }

  // Returns the deepest node whose cell has a point of the screen, or -1.
  nodeAt(context, x, y) {
    const { scene, cells, camera } = this;
    const [radius, angle] = cells.pole ? this.polar(x, y) : [];
    const inFrame = cells.pole
      ? [(((angle - cells.pole[2]) % TURN) + TURN) % TURN, radius / camera.zoom]
      : [(x - camera.shiftX) / camera.scaleX, (y - camera.shiftY) / camera.scaleY];
    const [u, v] = this.lens.map(({ scale, shift }, axis) => (inFrame[axis] - shift) / scale);
    if (cells.zoom !== 'evenly' && !holds(cells.frame, 0, ...inFrame)) return -1;
    // The test of a path takes device pixels.
    const device = context.getTransform().transformPoint({ x, y });
    let found = -1;
    for (let node = 0; node < scene.size; ) {
      const isNear = holds(cells.reach, node, u, v);
      if (isNear && holds(cells.boxes, node, u, v) && this.place(node)) {
        const isBox = cells.outlines[node].length === 0;
        if (!isBox) this.trace(context);
        if (isBox || context.isPointInPath(device.x, device.y)) found = node;
      }
      node = isNear ? node + 1 : scene.end[node];
    }
    return found;
  }
}

function holds(boxes, index, x, y) {
  return x >= boxes[4 * index] && x < boxes[4 * index + 2] && y >= boxes[4 * index + 1] && y < boxes[4 * index + 3];
}

function tracePiece(context, [x, y], [endX, endY], sweep) {
  if (Math.abs(sweep) < 1e-3) {
    context.lineTo(x, y);
    return;
  }
  const aside = 0.5 / Math.tan(sweep / 2);
  const [centerX, centerY] = [(x + endX) / 2 - (endY - y) * aside, (y + endY) / 2 + (endX - x) * aside];
  const start = Math.atan2(y - centerY, x - centerX);
  context.arc(centerX, centerY, Math.hypot(x - centerX, y - centerY), start, start + sweep, sweep < 0);
}
