import { paintCells } from './cell-painter.js';
import { cull } from './cull.js';
import { MIN_TEXT_SIZE, paintMarks } from './marks.js';
import { marksIn, styleOf } from './scene.js';
import { paintOverviewLabels } from './overview-labels.js';

// More marks than this are too slow to repaint on every frame. Texts and the nodes that culling visits are converted
// into marks at the two rates below.
const MAX_MARKS_PER_FRAME = 2500;
const MARKS_PER_TEXT = 4;
const VISITS_PER_MARK = 30;
// The cached image is reused only while it covers this fraction of the screen.
const MIN_COVERAGE = 0.6;

// Resizes and clears a canvas, and returns its context scaled to CSS pixels.
export function clearCanvas(canvas, { width, height }) {
  const ratio = window.devicePixelRatio;
  const size = [width, height].map((side) => Math.max(1, Math.round(side * ratio)));
  if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
  const context = canvas.getContext('2d');
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  context.lineJoin = context.lineCap = 'round';
  context.textAlign = 'left';
  return context;
}

export function paintPaper(context, scene, camera) {
  const [left, top, right, bottom] = scene.bounds;
  context.fillStyle = scene.paper;
  context.fillRect(camera.x(left), camera.y(top), (right - left) * camera.scaleX, (bottom - top) * camera.scaleY);
}

// Keeps the last painted picture on its own canvas. While the view moves, a picture that is slow to paint is only
// shifted and scaled with a CSS transform.
export class RasterCache {
  constructor(canvas) {
    this.canvas = canvas;
  }

  paint(scene, camera, { folded, zoom }) {
    const context = clearCanvas(this.canvas, camera);
    if (scene.onPage) paintPaper(context, scene, camera);
    const { nodes, marks, labels, visited } = zoom
      ? paintCells(context, scene, camera, zoom)
      : paintNodes(context, scene, camera, folded);
    const slow = marks + MARKS_PER_TEXT * labels + visited / VISITS_PER_MARK > MAX_MARKS_PER_FRAME;
    Object.assign(this, { scene, camera: camera.copy(), nodes, labels, slow });
    this.canvas.style.transform = '';
  }

  matchesCamera(camera) {
    return ['scaleX', 'scaleY', 'shiftX', 'shiftY', 'width', 'height'].every((key) => camera[key] === this.camera[key]);
  }

  // Transforms the cached image to match a camera. Returns whether it still covers enough of the view.
  transformTo(camera) {
    const cached = this.camera;
    const [zoomX, zoomY] = [camera.scaleX / cached.scaleX, camera.scaleY / cached.scaleY];
    const [left, top] = [camera.shiftX - cached.shiftX * zoomX, camera.shiftY - cached.shiftY * zoomY];
    this.canvas.style.transform = `matrix(${zoomX}, 0, 0, ${zoomY}, ${left}, ${top})`;
    const coveredFraction = (from, length, whole) =>
      Math.max(0, Math.min(whole, from + length) - Math.max(0, from)) / whole;
    const coverage =
      coveredFraction(left, cached.width * zoomX, camera.width) *
      coveredFraction(top, cached.height * zoomY, camera.height);
    return coverage > MIN_COVERAGE && cached.width === camera.width && cached.height === camera.height;
  }
}

function paintNodes(context, scene, camera, folded) {
  const { nodes, slivers, visited, marks } = cull(scene, camera, folded);
  const backgroundCount = marks.findIndex((mark) => !['shades', 'guides'].includes(styleOf(scene, mark).layer));
  let labels = paintMarks(context, scene, camera, marks.subarray(0, backgroundCount));
  paintSlivers(context, scene, camera, slivers);
  labels += paintMarks(context, scene, camera, marks.subarray(backgroundCount));
  if (!scene.onPage && scene.em * camera.zoom < MIN_TEXT_SIZE)
    labels += paintOverviewLabels(context, scene, camera, nodes);
  return { nodes, marks: marks.length + slivers.length, labels, visited };
}

function paintSlivers(context, scene, camera, slivers) {
  const { centerBoxes } = scene;
  for (const node of slivers) {
    const [edge] = marksIn(scene, scene.end[node] - 1, 'edges');
    context.fillStyle = edge === undefined ? scene.line : styleOf(scene, edge).stroke;
    context.fillRect(
      camera.x(centerBoxes[4 * node]),
      camera.y(centerBoxes[4 * node + 1]),
      Math.max(0.7, (centerBoxes[4 * node + 2] - centerBoxes[4 * node]) * camera.scaleX),
      Math.max(0.7, (centerBoxes[4 * node + 3] - centerBoxes[4 * node + 1]) * camera.scaleY),
    );
  }
}
