import { CellView } from './cell-view.js';
import { hasArea } from './cells.js';
import { addPoint } from './extents.js';
import { pathTo } from './scene.js';

const ZOOM_DURATION = 450;
// In screen pixels: a cell that is less thick is hard to see.
const VISIBLE_THICKNESS = 6;
// Rows that would be shown smaller than this run off the screen instead.
const MIN_ROW_ZOOM = 0.6;
const UNCHANGED = { scale: 1, shift: 0 };

// Which cell fills the picture's frame (`focus`, or -1 for the whole), and the animation from one to the next.
export class CellZoom {
  constructor(scene) {
    Object.assign(this, { scene, focus: -1, lens: [UNCHANGED, UNCHANGED], journey: null });
  }

  view(camera) {
    return new CellView(this.scene, this.lens, camera);
  }

  isMoving() {
    return this.journey !== null;
  }

  isWhole() {
    return this.focus < 0 && !this.isMoving();
  }

  // Returns the cell that a click on a node opens. A leaf alone shows little, so its parent comes first, unless the
  // rows above it stay in view. A click on the open cell goes back up.
  targetOf(node) {
    const { parent, end, cells } = this.scene;
    if (node === this.focus) return parent[node];
    const viaParent = end[node] === node + 1 && cells.zoom !== 'x' && cells.zoom !== 'y';
    return viaParent && this.asFocus(parent[node]) !== this.focus ? parent[node] : node;
  }

  asFocus(node) {
    const { parent, end, size, cells } = this.scene;
    let focus = node;
    while (focus >= 0 && !hasArea(cells.reach, focus)) focus = parent[focus];
    return focus === 0 && end[0] === size ? -1 : focus;
  }

  // Returns the cell to open so that a node can be seen: the focus, or else the highest ancestor that will do.
  focusToShow(node, camera) {
    const { end } = this.scene;
    const path = [-1, ...pathTo(this.scene, node)];
    const shared = path.findLastIndex((step) => step < 0 || (step <= this.focus && this.focus < end[step]));
    const fitted = this.cameraFor(this.focus, camera, node);
    const shows = (step) => {
      const view = new CellView(this.scene, this.lensFor(this.asFocus(step)), fitted);
      return view.place(node) && view.thickness() >= VISIBLE_THICKNESS;
    };
    return path
      .slice(shared)
      .find((step) => step === node || (hasArea(this.scene.cells.reach, Math.max(0, step)) && shows(step)));
  }

  lensFor(node) {
    if (node < 0) return [UNCHANGED, UNCHANGED];
    const { reach, frame, zoom } = this.scene.cells;
    const box = reach.subarray(4 * node, 4 * node + 4);
    const scales = [0, 1].map((axis) => (frame[axis + 2] - frame[axis]) / (box[axis + 2] - box[axis]));
    return [0, 1].map((axis) => {
      if (zoom === 'yx'[axis]) return UNCHANGED;
      const scale = zoom === 'evenly' ? Math.min(...scales) : scales[axis];
      return { scale, shift: (frame[axis] + frame[axis + 2] - scale * (box[axis] + box[axis + 2])) / 2 };
    });
  }

  // Returns a camera that shows the whole frame. Open sectors may reach further than any in the picture.
  fitted(focus, camera) {
    const { bounds, cells } = this.scene;
    const fitted = Object.assign(camera.copy(), { bounds: [...bounds] });
    for (let step = 0; cells.pole && this.asFocus(focus) >= 0 && step <= 100; step++) {
      const [[x, y, origin], [start, , end, radius]] = [cells.pole, cells.frame];
      const angle = origin + start + ((end - start) * step) / 100;
      addPoint(fitted.bounds, 0, x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    fitted.fit();
    return fitted;
  }

  // As fitted(), but of very many rows it shows those from a node on.
  cameraFor(focus, camera, node = focus) {
    const { bounds, cells, onPage } = this.scene;
    const fitted = this.fitted(focus, camera);
    const along = ['x', 'y'].indexOf(cells.zoom);
    if (along < 0 || onPage || fitted.zoom >= MIN_ROW_ZOOM) return fitted;
    const [screen, deep] = [[camera.width, camera.height], 1 - along];
    const zoom = Math.min(
      1,
      (screen[along] - (along ? 2 : 0.5) * camera.padding) / (bounds[along + 2] - bounds[along]),
    );
    const half = (screen[deep] / 2 - camera.padding) / zoom;
    if (bounds[deep + 2] - bounds[deep] <= 2 * half || zoom <= 1.2 * fitted.zoom) return fitted;
    const middle = (boxes, index, axis) => (boxes[4 * index + axis] + boxes[4 * index + axis + 2]) / 2;
    const onward = Math.sign(middle(cells.frame, 0, deep) - middle(cells.boxes, 0, deep));
    const wanted = middle(cells.boxes, Math.max(0, node), deep) + 0.7 * onward * half;
    const center = [0, 1].map((axis) => middle(bounds, 0, axis));
    center[deep] = Math.max(bounds[deep] + half, Math.min(bounds[deep + 2] - half, wanted));
    fitted.setZoom(zoom);
    fitted.put(...center);
    return fitted;
  }

  // Starts to open a cell, and to move the camera to `target`.
  open(node, camera, target, animated) {
    this.focus = this.asFocus(node);
    const stops = [
      [this.lens, camera],
      [this.lensFor(this.focus), target],
    ].map(([lens, { scaleX, scaleY, shiftX, shiftY }]) => [
      ...lens,
      { scale: scaleX, shift: shiftX },
      { scale: scaleY, shift: shiftY },
    ]);
    this.journey = { stops, target };
    if (!animated || JSON.stringify(stops[0]) === JSON.stringify(stops[1])) this.arrive(camera);
  }

  arrive(camera) {
    this.lens = this.journey.stops[1].slice(0, 2);
    Object.assign(camera, this.journey.target, { width: camera.width, height: camera.height });
    this.journey = null;
  }

  // Moves the lens and the camera on by one frame.
  advance(camera, now) {
    const time = (now - (this.journey.start ??= now)) / ZOOM_DURATION;
    if (time >= 1) return this.arrive(camera);
    const [from, to] = this.journey.stops;
    const [u, v, x, y] = from.map((map, index) => partWay(map, to[index], time * time * (3 - 2 * time)));
    this.lens = [u, v];
    Object.assign(camera, { scaleX: x.scale, scaleY: y.scale, shiftX: x.shift, shiftY: y.shift, moved: true });
    camera.zoom = Math.max(x.scale, y.scale);
  }
}

// The scale grows by the same factor in each moment, round the point that stays where it is.
function partWay(from, to, progress) {
  const scale = from.scale * (to.scale / from.scale) ** progress;
  const share = Math.abs(to.scale / from.scale - 1) < 1e-6 ? progress : (scale - from.scale) / (to.scale - from.scale);
  return { scale, shift: from.shift + share * (to.shift - from.shift) };
}
