import { byId } from './dom.js';
import { openMenu } from './menu.js';

// A click on a node opens its menu. A click on a cell zooms instead, so its menu has other ways in. `act` gets the flag
// that is chosen, and the node's key.
export function watchClicks(viewer, act) {
  const { stage } = viewer;
  const menuOf = (node, at) => {
    if (node < 0 || !stage.scene.keys) return;
    stage.state.current = node;
    stage.redraw();
    openMenu(stage, node, act, at);
  };
  const menuOfCurrent = () =>
    menuOf(stage.state.current >= 0 ? stage.state.current : Math.max(0, stage.state.zoom?.focus ?? 0));
  viewer.hints = {
    nodes: 'Click a node to change it; Back undoes. By keys: Shift and arrows, then Enter.',
    cells: 'Click a cell to zoom in, right-click to change it. By keys: Shift and arrows, then Enter or M.',
  };
  viewer.choose = (node) => (stage.state.zoom ? stage.open(stage.state.zoom.targetOf(node)) : menuOf(node));
  stage.canvas.addEventListener('contextmenu', (event) => {
    const at = [event.clientX, event.clientY];
    const node = stage.nodeAt(...at);
    if (node >= 0) event.preventDefault();
    menuOf(node, at);
  });
  stage.canvas.addEventListener('keydown', (event) => {
    if (event.key.toLowerCase() === 'm' && !event.ctrlKey && !event.metaKey && !event.altKey) menuOfCurrent();
  });
  byId('cell-menu').onclick = menuOfCurrent;

  // The zoom is no flag, so the page says that the command lacks it.
  viewer.opened = (focus) => {
    byId('cells').hidden = !stage.state.zoom;
    byId('zoomed').hidden = focus < 0;
    byId('draw-only').onclick = () => act('--root', stage.scene.keys[focus]);
  };
}
