import { cssColor, isText, pathTo } from './scene.js';
import { paintLabels, paintText } from './labels.js';
import { paintLayer, paintLines, takePen } from './marks.js';

const ACCENT = 0xe8590c;
const MOST_MATCHES_RINGED = 2000;

// Draws one frame. Returns the nodes in view, and how many labels they got.
export function paint(canvas, scene, camera, state) {
  const ratio = window.devicePixelRatio;
  canvas.width = canvas.clientWidth * ratio;
  canvas.height = canvas.clientHeight * ratio;
  const context = canvas.getContext('2d');
  context.scale(ratio, ratio);
  context.lineJoin = context.lineCap = 'round';
  const { nodes, specks } = cull(scene, camera, state.folded);
  paintLayer(context, camera, scene, scene.shades);
  paintLines(context, camera, scene.guides);
  const inView = new Set(nodes);
  const paintOwn = (marks = []) =>
    paintLayer(
      context,
      camera,
      scene,
      marks.filter(([node]) => node < 0 || inView.has(node)),
    );
  [scene.intervals, scene.cross_links].forEach((marks) => paintOwn(marks));
  const edges = nodes.map((node) => scene.edgeOf[node]).filter(Boolean);
  // A highlighted path comes last in the scene, and must here too.
  if (scene.reordered) edges.sort((one, other) => one.rank - other.rank);
  paintLines(context, camera, edges);
  paintSpecks(context, scene, camera, specks);
  if (camera.zoom > 0.15) nodes.forEach((node) => paintShape(context, scene, camera, node));
  [scene.folds, scene.support].forEach((marks) => paintOwn(marks));
  const path = pathTo(scene, state.current)
    .map((node) => scene.edgeOf[node])
    .filter(Boolean)
    .map(([node, , , ...points]) => [node, 'line 3', ACCENT, ...points]);
  paintLines(context, camera, path);
  const labels = paintLabels(context, scene, camera, nodes);
  scene.edge_labels.filter((mark) => mark[0] < 0 && isText(mark)).forEach((text) => paintText(context, camera, text));
  [scene.tracks, scene.legend, scene.heading].forEach((layer) => paintLayer(context, camera, scene, layer));
  state.matches.slice(0, MOST_MATCHES_RINGED).forEach((node) => paintRing(context, scene, camera, node, ''));
  nodes
    .filter((node) => state.folded.has(node))
    .forEach((node) => paintRing(context, scene, camera, node, '+' + (scene.end[node] - node - 1)));
  if (state.current >= 0) paintRing(context, scene, camera, state.current, '');
  return { nodes, labels };
}

// Skips subtrees that are out of view or folded. One thinner than a pixel becomes a speck.
function cull(scene, camera, folded) {
  const { extents, end } = scene;
  const nodes = [];
  const specks = [];
  for (let node = 0; node < scene.size; ) {
    const [left, top, right, bottom] = [
      extents[4 * node],
      extents[4 * node + 1],
      extents[4 * node + 2],
      extents[4 * node + 3],
    ];
    if (!camera.sees(left, top, right, bottom, scene.overhang * camera.zoom)) {
      node = end[node];
      continue;
    }
    nodes.push(node);
    const thin = Math.min((right - left) * camera.scaleX, (bottom - top) * camera.scaleY) < 1 && camera.zoom < 0.15;
    if (thin && end[node] > node + 1 && !folded.has(node)) specks.push(node);
    node = thin || folded.has(node) ? end[node] : node + 1;
  }
  return { nodes, specks };
}

function paintSpecks(context, scene, camera, specks) {
  for (const node of specks) {
    const [left, top, right, bottom] = scene.extents.subarray(4 * node, 4 * node + 4);
    context.fillStyle = cssColor(scene.edgeOf[node + 1]?.[2] ?? scene.colors[2]);
    context.fillRect(
      camera.x(left),
      camera.y(top),
      Math.max(0.7, (right - left) * camera.scaleX),
      Math.max(0.7, (bottom - top) * camera.scaleY),
    );
  }
}

function paintShape(context, scene, camera, node) {
  if (!scene.shapeOf[node]) return;
  const [, kindAndPen, fill, stroke, width, height] = scene.shapeOf[node];
  const kind = takePen(context, camera, kindAndPen, 1.1);
  const [x, y] = [camera.x(scene.tree[node][1]), camera.y(scene.tree[node][2])];
  const [across, down] = [(width * camera.zoom) / 2, (height * camera.zoom) / 2];
  context.beginPath();
  if (kind === 'dot' || kind === 'ellipse') {
    context.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  } else if (kind === 'diamond') {
    [
      [x, y - down],
      [x + across, y],
      [x, y + down],
      [x - across, y],
    ].forEach((corner) => context.lineTo(...corner));
    context.closePath();
  } else {
    context.roundRect(x - across, y - down, 2 * across, 2 * down, kind === 'rounded' ? 4 * camera.zoom : 0);
  }
  context.fillStyle = cssColor(fill);
  context.fill();
  if (stroke < 0) return;
  context.strokeStyle = cssColor(stroke);
  context.stroke();
  context.setLineDash([]);
}

function paintRing(context, scene, camera, node, caption) {
  const [x, y] = [camera.x(scene.tree[node][1]), camera.y(scene.tree[node][2])];
  const [across, down] = [4, 5].map((side) => 3 + ((scene.shapeOf[node]?.[side] ?? scene.em) * camera.zoom) / 2);
  context.strokeStyle = context.fillStyle = cssColor(ACCENT);
  context.lineWidth = 2;
  context.beginPath();
  context.roundRect(x - across, y - down, 2 * across, 2 * down, 8);
  context.stroke();
  context.font = 'bold 11px sans-serif';
  context.textAlign = 'left';
  context.fillText(caption, x + across, y - down - 5);
}
