import { Camera } from './camera.js';
import { Motion, matchByKey } from './motion.js';
import { paintOverlay } from './overlay.js';
import { nodeAt } from './pick.js';
import { RasterCache, clearCanvas } from './raster-cache.js';
import { pathTo } from './scene.js';
import { State } from './state.js';

// How long the view must be still before a slow picture is repainted.
const REPAINT_DELAY_MS = 120;
// Pixels around the picture, which keep it clear of the buttons.
const PADDING = 44;

const prefersStillness = () => window.matchMedia('(prefers-reduced-motion: reduce)').matches;

// Shows one scene at a time. `canvas` takes the overlay and lies above the raster cache's canvas. `painted` is called
// after each frame.
export class Stage {
  constructor(canvas, rasterCanvas, painted) {
    Object.assign(this, { canvas, painted, rasterCache: new RasterCache(rasterCanvas) });
  }

  // Shows a scene. If it and the previous scene have keys, nodes with the same key animate to their new positions.
  show(scene) {
    const before = this.scene?.keys && scene.keys ? { scene: this.scene, camera: this.camera } : null;
    const { clientWidth, clientHeight } = this.canvas;
    const camera = new Camera(
      scene.bounds,
      clientWidth,
      clientHeight,
      PADDING,
      scene.onPage || Boolean(scene.cells),
      scene.cells,
    );
    const state = new State(scene);
    if (before) this.carryOver(scene, camera, state);
    state.zoom?.open(state.zoom.focus, camera, state.zoom.cameraFor(state.zoom.focus, camera), false);
    // Only the marks of a whole picture can move to another.
    const isZoomed =
      [this.state, state].some((any) => any?.zoom?.focus >= 0) || (this.scene?.cells && this.camera.zoom > 2);
    const skipAnimation = !before || isZoomed || prefersStillness();
    Object.assign(this, {
      scene,
      camera,
      state,
      motion: skipAnimation ? null : Motion.between(before, { scene, camera }),
    });
    this.repaint();
  }

  // If the user has zoomed in, keeps that zoom, and keeps the current node (or the most central one) where it was.
  carryOver(scene, camera, state) {
    const [old, matches] = [this.camera, matchByKey(this.scene, scene)];
    state.current = matches[this.state.current] ?? -1;
    state.pinsLegend = this.state.pinsLegend;
    // The open cell stays open. If it has gone, its nearest ancestor takes its place.
    if (state.zoom && this.state.zoom)
      state.zoom.focus =
        matches[pathTo(this.scene, this.state.zoom.focus).findLast((node) => matches[node] >= 0)] ?? -1;
    if (scene.cells || this.scene.cells || !old.moved || old.zoom <= camera.zoom) return;
    const screenPosition = (node) => [old.x(this.scene.x[node]), old.y(this.scene.y[node])];
    const offCenter = (node) =>
      node === this.state.current
        ? -1
        : Math.hypot(screenPosition(node)[0] - old.width / 2, screenPosition(node)[1] - old.height / 2);
    const survivors =
      this.rasterCache.scene === this.scene ? this.rasterCache.nodes.filter((node) => matches[node] >= 0) : [];
    if (survivors.length === 0) return;
    const anchor = survivors.reduce((best, node) => (offCenter(node) < offCenter(best) ? node : best));
    camera.setZoom(old.zoom);
    camera.put(scene.x[matches[anchor]], scene.y[matches[anchor]], ...screenPosition(anchor));
  }

  goTo(node) {
    const { zoom } = this.state;
    this.state.reveal(node);
    if (zoom) return this.open(zoom.focusToShow(node, this.camera), node);
    this.camera.setZoom(Math.max(1, this.camera.zoom));
    this.camera.put(this.scene.x[node], this.scene.y[node]);
    this.repaint();
  }

  // Zooms into a cell; with -1, out to the whole. Many rows are scrolled to `shown`, or with null all fitted.
  open(node, shown = node) {
    const { camera, state } = this;
    const target = shown === null ? state.zoom.fitted(node, camera) : state.zoom.cameraFor(node, camera, shown);
    state.zoom.open(node, camera, target, !prefersStillness());
    this.motion = null;
    this.repaint();
  }

  // Shows the whole picture.
  fit() {
    if (this.state.zoom) this.open(-1, null);
    else this.camera.fit();
  }

  // Returns where a node is on the screen.
  placeOf(node) {
    const view = this.state.zoom?.view(this.camera);
    view?.place(node);
    return view?.middle() ?? [this.camera.x(this.scene.x[node]), this.camera.y(this.scene.y[node])];
  }

  nodeAt(x, y) {
    if (this.state.zoom) return this.state.zoom.view(this.camera).nodeAt(this.canvas.getContext('2d'), x, y);
    if (this.rasterCache.scene !== this.scene) return -1;
    return nodeAt(this.canvas.getContext('2d'), this.scene, this.camera, this.rasterCache.nodes, x, y);
  }

  // Requests a frame that repaints the picture itself. redraw() may reuse the cached image.
  repaint() {
    this.stale = true;
    this.redraw();
  }

  redraw() {
    if (!this.frameRequested) requestAnimationFrame((now) => this.frame(now));
    this.frameRequested = true;
  }

  frame(now) {
    const { scene, camera, state, rasterCache } = this;
    this.frameRequested = false;
    if (state.zoom?.isMoving()) {
      state.zoom.advance(camera, now);
      this.repaint();
    }
    camera.resize(this.canvas.clientWidth, this.canvas.clientHeight);
    const context = clearCanvas(this.canvas, camera);
    if (!this.motion?.paint(context, now)) this.motion = null;
    rasterCache.canvas.hidden = Boolean(this.motion);
    if (this.motion) {
      this.redraw();
      this.painted({ settled: false });
      return;
    }
    clearTimeout(this.repaintTimer);
    if (this.stale || !(rasterCache.transformTo(camera) && (rasterCache.slow || rasterCache.matchesCamera(camera))))
      rasterCache.paint(scene, camera, state);
    this.stale = false;
    const settled = rasterCache.matchesCamera(camera) && !state.zoom?.isMoving();
    if (!settled) this.repaintTimer = setTimeout(() => this.repaint(), REPAINT_DELAY_MS);
    const legend = paintOverlay(context, scene, camera, state);
    this.painted({ settled, legend, zoom: camera.zoom, nodes: rasterCache.nodes.length, labels: rasterCache.labels });
  }
}
