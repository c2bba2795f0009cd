import { showPath } from './path.js';
import { watchPointers } from './pointer.js';
import { readScene, sceneIn } from './scene.js';
import { watchSearch } from './search.js';
import { Stage } from './stage.js';

const PAN_STEP = 80;
const ZOOM_STEP = 1.5;
const PAGE_SURROUND = '#80808040';
const TREE_MOVES = { ArrowLeft: 'parent', ArrowRight: 'child', ArrowUp: 'previous', ArrowDown: 'next' };

const element = (id) => document.getElementById(id);
const canvas = element('canvas');
let pathShown = [];
const stage = new Stage(canvas, element('raster'), (frame) => {
  const { state } = stage;
  Object.assign(canvas.dataset, frame);
  const details = state.current < 0 ? viewer.hints[state.zoom ? 'cells' : 'nodes'] : state.describe();
  if (element('details').textContent !== details) element('details').textContent = details;
  element('details').className = state.current < 0 ? 'hint' : '';
  const focus = state.zoom?.focus ?? -1;
  if (pathShown[0] === state && pathShown[1] === focus) return;
  pathShown = [state, focus];
  showPath(element('path'), stage.scene, focus, openCell);
  viewer.opened(focus);
});
const searchAgain = watchSearch(stage, element('search'), element('found'));

// The interface for a page that embeds the viewer in a frame. That page can show other scenes, replace choose() to
// handle clicks on nodes, replace isHeld() to keep the current node when the pointer leaves, and replace opened() to
// learn which cell is zoomed into.
const viewer = {
  hints: {
    nodes: 'Drag to pan, scroll to zoom, click to fold. By keys: Shift and arrows, then Enter.',
    cells: 'Click a cell to zoom in; Escape goes back. By keys: Shift and arrows, then Enter.',
  },
  stage,
  sceneIn,
  isHeld: () => false,
  opened() {},
  show(scene) {
    stage.show(scene);
    const colors = {
      paper: scene.paper,
      ink: scene.ink,
      line: scene.line,
      surround: scene.onPage ? PAGE_SURROUND : scene.paper,
    };
    Object.entries(colors).forEach(([name, color]) => document.body.style.setProperty('--' + name, color));
    searchAgain();
  },
  choose(node) {
    if (stage.scene.end[node] === node + 1 && openLink(node)) return;
    if (stage.state.zoom) stage.open(stage.state.zoom.targetOf(node));
    else stage.state.toggle(node);
    stage.repaint();
  },
  ready: readScene(element('scene').textContent).then((scene) => {
    viewer.show(scene);
    listen();
  }),
};
window.viewer = viewer;

function openLink(node) {
  const link = node >= 0 && stage.scene.links.at(node);
  if (link) window.open(link, '_blank', 'noopener');
  return Boolean(link);
}

function openCell(node) {
  stage.open(node);
  canvas.focus();
}

function letGo() {
  stage.state.current = -1;
  stage.redraw();
}

// Returns whether there was a cell to leave.
function goUp() {
  const focus = stage.state.zoom?.focus ?? -1;
  if (focus >= 0) openCell(stage.scene.parent[focus]);
  return focus >= 0;
}

const actions = {
  '+': () => stage.camera.zoomBy(ZOOM_STEP),
  '=': () => stage.camera.zoomBy(ZOOM_STEP),
  '-': () => stage.camera.zoomBy(1 / ZOOM_STEP),
  0: () => stage.fit(),
  '/': () => element('search').focus(),
  Enter: () => stage.state.current >= 0 && viewer.choose(stage.state.current),
  o: () => openLink(stage.state.current),
  l: () => (stage.state.pinsLegend = !stage.state.pinsLegend),
  Escape: () => goUp() || letGo(),
  Backspace: goUp,
  ArrowLeft: () => stage.camera.pan(PAN_STEP, 0),
  ArrowRight: () => stage.camera.pan(-PAN_STEP, 0),
  ArrowUp: () => stage.camera.pan(0, PAN_STEP),
  ArrowDown: () => stage.camera.pan(0, -PAN_STEP),
};

function act(key) {
  actions[key]();
  stage.redraw();
}

function listen() {
  document.addEventListener('keydown', (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const handledByTarget = event.target === element('search') || (key === 'Enter' && event.target.matches('button'));
    if (handledByTarget || !actions[key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.shiftKey && TREE_MOVES[key]) stage.goTo(stage.state.neighbor(TREE_MOVES[key]));
    else act(key);
  });
  canvas.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'mouse' && !viewer.isHeld() && letGo());
  for (const [id, key] of Object.entries({ 'zoom-in': '+', 'zoom-out': '-', fit: '0' }))
    element(id).addEventListener('click', () => act(key));
  watchPointers(stage, {
    hover(x, y) {
      const node = stage.nodeAt(x, y);
      if (node !== stage.state.current) stage.redraw();
      stage.state.current = node;
      canvas.style.cursor = node < 0 ? '' : 'pointer';
    },
    // Touch has no hover, so the first tap on a node only shows its data.
    tap(x, y, touch, modified) {
      const node = stage.nodeAt(x, y);
      const chosen = node >= 0 && (!touch || node === stage.state.current);
      stage.state.current = node;
      if (chosen && !(modified && openLink(node))) viewer.choose(node);
      stage.redraw();
    },
  });
  window.addEventListener('resize', () => stage.redraw());
  canvas.focus();
}
