import { cssColor, isText } from './scene.js';
import { paintText } from './labels.js';

const LINE_WIDTH = 1.2;
const THINNEST_ZOOM = 0.8;
const SMALLEST_TEXT = 2;

// Sets the width and the dashes that a mark's kind asks for, and returns the kind without them.
export function takePen(context, camera, kind, usualWidth) {
  const [name, width = usualWidth, ...dashes] = kind.split(' ');
  const zoom = Math.max(THINNEST_ZOOM, camera.zoom);
  context.lineWidth = width * zoom;
  context.setLineDash(dashes.map((length) => length * zoom));
  return name;
}

// Lines of one pen share a path, but not too many: long paths rasterise slowly.
export function paintLines(context, camera, lines) {
  context.beginPath();
  lines.forEach((line, index) => {
    context.moveTo(camera.x(line[3]), camera.y(line[4]));
    for (let i = 5; i < line.length; i += 2) context.lineTo(camera.x(line[i]), camera.y(line[i + 1]));
    const next = lines[index + 1];
    if (line[1] !== 'region' && next?.[1] === line[1] && next[2] === line[2] && index % 64 > 0) return;
    context.fillStyle = context.strokeStyle = cssColor(line[2]);
    if (takePen(context, camera, line[1], LINE_WIDTH) === 'region') context.fill();
    else context.stroke();
    context.beginPath();
  });
  context.setLineDash([]);
}

// Paints a layer that is no part of the tree, and may be missing. Marks of nodes, such as cells, are small enough to cull.
export function paintLayer(context, camera, scene, marks = []) {
  const margin = scene.overhang * camera.zoom + context.canvas.clientWidth / 2;
  const near = marks.filter((mark) => mark[0] < 0 || camera.sees(mark[3], mark[4], mark[3], mark[4], margin));
  const lines = near.filter((mark) => !isText(mark));
  paintLines(context, camera, lines);
  near
    .filter((mark) => isText(mark) && mark[7] * camera.zoom > SMALLEST_TEXT)
    .forEach((text) => paintText(context, camera, text));
}
