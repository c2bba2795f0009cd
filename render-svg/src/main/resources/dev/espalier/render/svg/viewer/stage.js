import { Camera } from './camera.js';
import { Motion, counterparts } from './motion.js';
import { paintOverlay } from './overlay.js';
import { nodeAt } from './pick.js';
import { Plate, cleared } from './plate.js';
import { State } from './state.js';

// In milliseconds: how long the view must rest before a heavy picture is painted again.
const REST = 120;
// In pixels: the room round a picture, which keeps it clear of the buttons.
const PADDING = 44;

// Shows one scene at a time. The canvas lies over that of the plate, and `painted` is called after each frame.
export class Stage {
  constructor(canvas, plateCanvas, painted) {
    Object.assign(this, { canvas, painted, plate: new Plate(plateCanvas) });
  }

  // Shows a scene. If it and the last have keys, nodes with the same key move from their old places to their new.
  show(scene) {
    const before = this.scene?.keys && scene.keys ? { scene: this.scene, camera: this.camera } : null;
    const camera = new Camera(scene.bounds, this.canvas.clientWidth, this.canvas.clientHeight, PADDING, scene.onPage);
    const state = new State(scene);
    if (before) this.carryOver(scene, camera, state);
    const still = !before || window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    Object.assign(this, { scene, camera, state, motion: still ? null : Motion.between(before, { scene, camera }) });
    this.repaint();
  }

  // A reader who has zoomed in stays as close, at the chosen node or else at the one nearest the middle.
  carryOver(scene, camera, state) {
    const [old, twins] = [this.camera, counterparts(this.scene, scene)];
    state.current = twins[this.state.current] ?? -1;
    state.pinsLegend = this.state.pinsLegend;
    if (!old.moved || old.zoom <= camera.zoom) return;
    const place = (node) => [old.x(this.scene.x[node]), old.y(this.scene.y[node])];
    const offCenter = (node) =>
      node === this.state.current ? -1 : Math.hypot(place(node)[0] - old.width / 2, place(node)[1] - old.height / 2);
    const staying = this.plate.scene === this.scene ? this.plate.nodes.filter((node) => twins[node] >= 0) : [];
    if (staying.length === 0) return;
    const anchor = staying.reduce((best, node) => (offCenter(node) < offCenter(best) ? node : best));
    camera.setZoom(old.zoom);
    camera.put(scene.x[twins[anchor]], scene.y[twins[anchor]], ...place(anchor));
  }

  goTo(node) {
    this.state.reveal(node);
    this.camera.setZoom(Math.max(1, this.camera.zoom));
    this.camera.put(this.scene.x[node], this.scene.y[node]);
    this.repaint();
  }

  nodeAt(x, y) {
    if (this.plate.scene !== this.scene) return -1;
    return nodeAt(this.canvas.getContext('2d'), this.scene, this.camera, this.plate.nodes, x, y);
  }

  // Asks for a frame in which the picture itself is painted afresh.
  repaint() {
    this.stale = true;
    this.redraw();
  }

  redraw() {
    if (!this.waiting) requestAnimationFrame((now) => this.frame(now));
    this.waiting = true;
  }

  frame(now) {
    const { scene, camera, state, plate } = this;
    this.waiting = false;
    camera.resize(this.canvas.clientWidth, this.canvas.clientHeight);
    const context = cleared(this.canvas, camera);
    if (!this.motion?.paint(context, now)) this.motion = null;
    plate.canvas.hidden = Boolean(this.motion);
    if (this.motion) {
      this.redraw();
      this.painted({ settled: false });
      return;
    }
    clearTimeout(this.rest);
    if (this.stale || !(plate.slideTo(camera) && (plate.heavy || plate.isFor(camera))))
      plate.paint(scene, camera, state.folded);
    this.stale = false;
    const settled = plate.isFor(camera);
    if (!settled) this.rest = setTimeout(() => this.repaint(), REST);
    const legend = paintOverlay(context, scene, camera, state);
    this.painted({ settled, legend, zoom: camera.zoom, nodes: plate.nodes.length, labels: plate.labels });
  }
}
