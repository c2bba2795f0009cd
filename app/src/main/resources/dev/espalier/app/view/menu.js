import { byId, make } from './dom.js';

const menu = byId('menu');

// Returns what can be done to a node: for each its key, its words and its flag.
function actionsFor(scene, node) {
  const folded = scene.folds.has(scene.keys[node]);
  const [inner, root] = [folded || scene.end[node] > node + 1, scene.parent[node] < 0];
  const alone = root && scene.end[0] === scene.size;
  return [
    inner && ['f', folded ? 'Unfold' : 'Fold', '--fold'],
    !root && ['r', 'Reroot here', '--reroot'],
    inner && !alone && ['t', 'Only this subtree', '--root'],
    !alone && ['k', 'Keep', '--keep'],
    !alone && ['d', 'Drop', '--drop'],
    !root && ['h', 'Highlight on or off', '--highlight'],
    ['s', 'Shade on or off', '--shade'],
  ].filter(Boolean);
}

// Opens the menu beside a node of the viewer, or at a point. `act` gets the flag that is chosen, and the node's key.
export function openMenu(stage, node, act, [x, y] = stage.placeOf(node)) {
  const { scene, camera, canvas } = stage;
  const close = () => {
    closeMenu();
    canvas.focus();
  };
  const items = actionsFor(scene, node).map(([key, words, flag]) => {
    const item = make('button', { role: 'menuitem', tabIndex: -1 }, words, make('kbd', {}, key.toUpperCase()));
    Object.assign(item.dataset, { key, flag });
    item.onpointermove = () => item.focus();
    item.onclick = () => {
      close();
      act(flag, scene.keys[node]);
    };
    return item;
  });
  byId('menu-title').textContent = scene.captions.at(node).split('\n')[0] || 'Unnamed node';
  menu.replaceChildren(byId('menu-title'), ...items);
  menu.hidden = false;
  const within = (at, room) => `${Math.max(4, Math.min(at + 10, room - 4))}px`;
  menu.style.left = within(x, camera.width - menu.offsetWidth);
  menu.style.top = within(y, camera.height - menu.offsetHeight);
  menu.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || ['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) items.at((items.indexOf(document.activeElement) + step) % items.length).focus();
    else if (['Escape', 'Tab'].includes(event.key)) close();
    else items.find((item) => item.dataset.key === event.key.toLowerCase())?.click();
  };
  items[0].focus();
}

export function closeMenu() {
  menu.hidden = true;
}

// Some browsers give a pressed button no focus, and the menu would close before the click.
menu.addEventListener('mousedown', (event) => event.preventDefault());
menu.addEventListener('focusout', (event) => menu.contains(event.relatedTarget) || closeMenu());
