import { watchPointers } from './pointer.js';
import { readScene, sceneIn } from './scene.js';
import { Stage } from './stage.js';

const PAN_STEP = 80;
const ZOOM_STEP = 1.5;
const PAGE_SURROUND = '#80808040';
const TREE_MOVES = { ArrowLeft: 'parent', ArrowRight: 'child', ArrowUp: 'previous', ArrowDown: 'next' };

const element = (id) => document.getElementById(id);
const canvas = element('canvas');
const stage = new Stage(canvas, element('raster'), (frame) => {
  const { state } = stage;
  Object.assign(canvas.dataset, frame);
  const details = state.current < 0 ? viewer.hint : state.describe();
  if (element('details').textContent !== details) element('details').textContent = details;
  element('details').className = state.current < 0 ? 'hint' : '';
});

// The interface for a page that embeds the viewer in a frame. That page can show other scenes, replace choose() to
// handle clicks on nodes, and replace isHeld() to keep the current node when the pointer leaves.
const viewer = {
  hint: 'Drag to pan, scroll to zoom, click to fold. By keys: Shift and arrows, then Enter.',
  stage,
  sceneIn,
  isHeld: () => false,
  show(scene) {
    stage.show(scene);
    const colors = {
      paper: scene.paper,
      ink: scene.ink,
      line: scene.line,
      surround: scene.onPage ? PAGE_SURROUND : scene.paper,
    };
    Object.entries(colors).forEach(([name, color]) => document.body.style.setProperty('--' + name, color));
    stage.state.search(element('search').value);
    countMatches();
  },
  choose(node) {
    if (stage.scene.end[node] === node + 1) openLink(node);
    stage.state.toggle(node);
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

function countMatches() {
  const { matches, match } = stage.state;
  const none = element('search').value ? 'no match' : '';
  const which = match < 0 ? `${matches.length} found` : `${match + 1} of ${matches.length}`;
  element('found').textContent = matches.length > 0 ? which : none;
}

function showMatch(step) {
  if (stage.state.matches.length > 0) stage.goTo(stage.state.nextMatch(step));
  countMatches();
  stage.redraw();
}

const actions = {
  '+': () => stage.camera.zoomBy(ZOOM_STEP),
  '=': () => stage.camera.zoomBy(ZOOM_STEP),
  '-': () => stage.camera.zoomBy(1 / ZOOM_STEP),
  0: () => stage.camera.fit(),
  '/': () => element('search').focus(),
  Enter: () => stage.state.current >= 0 && viewer.choose(stage.state.current),
  o: () => openLink(stage.state.current),
  l: () => (stage.state.pinsLegend = !stage.state.pinsLegend),
  Escape: () => (stage.state.current = -1),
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
  canvas.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType === 'mouse' && !viewer.isHeld() && act('Escape'),
  );
  for (const [id, key] of Object.entries({ 'zoom-in': '+', 'zoom-out': '-', fit: '0' }))
    element(id).addEventListener('click', () => act(key));
  element('search').addEventListener('input', (event) => {
    stage.state.search(event.target.value);
    showMatch(1);
  });
  element('search').addEventListener('keydown', (event) => {
    if (event.key === 'Enter') showMatch(event.shiftKey ? -1 : 1);
    if (event.key !== 'Escape') return;
    // Otherwise the browser clears the search box, and the match is lost.
    event.preventDefault();
    canvas.focus();
  });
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
