import { cull } from './cull.js';
import { SMALLEST_TEXT, paintMarks } from './marks.js';
import { marksIn, styleOf } from './scene.js';
import { paintSignposts } from './signposts.js';

// More marks than this cannot be painted at the screen's pace. A text counts as several, and so do
// many nodes that were looked at and passed over.
const MOST_QUICK_MARKS = 2500;
const MARKS_PER_TEXT = 4;
const VISITS_PER_MARK = 30;
// The share of the screen that an old plate must still cover.
const LEAST_COVER = 0.6;

// Clears a canvas, and returns its context with a unit of one CSS pixel.
export function cleared(canvas, { width, height }) {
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

// The picture as it was last painted, on a canvas of its own. While the view moves, a heavy one is only slid and stretched.
export class Plate {
  constructor(canvas) {
    this.canvas = canvas;
  }

  paint(scene, camera, folded) {
    const context = cleared(this.canvas, camera);
    const { nodes, specks, visited, marks } = cull(scene, camera, folded);
    if (scene.onPage) paintPaper(context, scene, camera);
    const under = marks.findIndex((mark) => !['shades', 'guides'].includes(styleOf(scene, mark).layer));
    let labels = paintMarks(context, scene, camera, marks.subarray(0, under));
    paintSpecks(context, scene, camera, specks);
    labels += paintMarks(context, scene, camera, marks.subarray(under));
    if (!scene.onPage && scene.em * camera.zoom < SMALLEST_TEXT)
      labels += paintSignposts(context, scene, camera, nodes);
    const heavy = marks.length + specks.length + MARKS_PER_TEXT * labels + visited / VISITS_PER_MARK > MOST_QUICK_MARKS;
    Object.assign(this, { scene, camera: camera.copy(), nodes, labels, heavy });
    this.canvas.style.transform = '';
  }

  isFor(camera) {
    return ['scaleX', 'scaleY', 'shiftX', 'shiftY', 'width', 'height'].every((key) => camera[key] === this.camera[key]);
  }

  // Moves the plate to where a camera would show it. Returns whether enough of the view is left covered.
  slideTo(camera) {
    const own = this.camera;
    const [across, down] = [camera.scaleX / own.scaleX, camera.scaleY / own.scaleY];
    const [left, top] = [camera.shiftX - own.shiftX * across, camera.shiftY - own.shiftY * down];
    this.canvas.style.transform = `matrix(${across}, 0, 0, ${down}, ${left}, ${top})`;
    const share = (from, length, whole) => Math.max(0, Math.min(whole, from + length) - Math.max(0, from)) / whole;
    const cover = share(left, own.width * across, camera.width) * share(top, own.height * down, camera.height);
    return cover > LEAST_COVER && own.width === camera.width && own.height === camera.height;
  }
}

function paintSpecks(context, scene, camera, specks) {
  const { branches } = scene;
  for (const node of specks) {
    const [edge] = marksIn(scene, scene.end[node] - 1, 'edges');
    context.fillStyle = edge === undefined ? scene.line : styleOf(scene, edge).stroke;
    context.fillRect(
      camera.x(branches[4 * node]),
      camera.y(branches[4 * node + 1]),
      Math.max(0.7, (branches[4 * node + 2] - branches[4 * node]) * camera.scaleX),
      Math.max(0.7, (branches[4 * node + 3] - branches[4 * node + 1]) * camera.scaleY),
    );
  }
}
