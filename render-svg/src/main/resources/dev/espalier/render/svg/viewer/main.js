import { cssColor, readScene } from './scene.js';
import { Camera } from './camera.js';
import { paint } from './paint.js';
import { State, nodeAt } from './state.js';
import { watchPointers } from './pointer.js';

const PAN_STEP = 80;
const ZOOM_STEP = 1.5;
const WALKS = { ArrowLeft: 'parent', ArrowRight: 'child', ArrowUp: 'previous', ArrowDown: 'next' };

const element = (id) => document.getElementById(id);
const canvas = element('canvas');
const scene = readScene(element('scene').textContent);
const camera = new Camera(scene.bounds, canvas);
const state = new State(scene);
let inView = [];
let waiting = false;

function draw() {
  waiting = false;
  const frame = paint(canvas, scene, camera, state);
  inView = frame.nodes;
  Object.assign(canvas.dataset, { zoom: camera.zoom, nodes: inView.length, labels: frame.labels });
  element('details').textContent = state.describe();
}

function redraw() {
  if (!waiting) requestAnimationFrame(draw);
  waiting = true;
}

function goTo(node) {
  state.reveal(node);
  camera.setZoom(Math.max(1, camera.zoom));
  camera.center(scene.tree[node][1], scene.tree[node][2]);
}

function openLink(node) {
  const link = scene.anchorOf[node]?.[1];
  if (link) window.open(link, '_blank', 'noopener');
  return Boolean(link);
}

function showMatch(step) {
  if (state.matches.length > 0) goTo(state.nextMatch(step));
  const none = element('search').value ? 'no match' : '';
  element('found').textContent = state.matches.length > 0 ? `${state.match + 1} of ${state.matches.length}` : none;
  redraw();
}

const actions = {
  '+': () => camera.zoomBy(ZOOM_STEP),
  '=': () => camera.zoomBy(ZOOM_STEP),
  '-': () => camera.zoomBy(1 / ZOOM_STEP),
  0: () => camera.fit(),
  '/': () => element('search').focus(),
  Enter: () => state.toggle(state.current),
  o: () => openLink(state.current),
  Escape: () => (state.current = -1),
  ArrowLeft: () => camera.pan(PAN_STEP, 0),
  ArrowRight: () => camera.pan(-PAN_STEP, 0),
  ArrowUp: () => camera.pan(0, PAN_STEP),
  ArrowDown: () => camera.pan(0, -PAN_STEP),
};

canvas.addEventListener('keydown', (event) => {
  if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (event.shiftKey && WALKS[event.key]) goTo(state.neighbor(WALKS[event.key]));
  else actions[event.key]();
  redraw();
});
for (const [id, key] of [
  ['zoom-in', '+'],
  ['zoom-out', '-'],
  ['fit', '0'],
]) {
  element(id).addEventListener('click', () => {
    actions[key]();
    redraw();
  });
}
element('search').addEventListener('input', (event) => {
  state.search(event.target.value);
  showMatch(1);
});
element('search').addEventListener('keydown', (event) => {
  if (event.key === 'Enter') showMatch(event.shiftKey ? -1 : 1);
  if (event.key === 'Escape') canvas.focus();
});
watchPointers(canvas, camera, {
  redraw,
  hover(x, y) {
    const node = nodeAt(scene, camera, inView, x, y);
    if (node !== state.current) redraw();
    state.current = node;
  },
  // A finger cannot hover, so its first tap only chooses the node.
  tap(x, y, touch, modified) {
    const node = nodeAt(scene, camera, inView, x, y);
    const chosen = !touch || node === state.current;
    if (chosen && !((modified || state.opensLink(node)) && openLink(node))) state.toggle(node);
    state.current = node;
    redraw();
  },
});
window.addEventListener('resize', redraw);
['--paper', '--ink', '--line'].forEach((name, index) =>
  document.body.style.setProperty(name, cssColor(scene.colors[index])),
);
canvas.focus();
draw();
