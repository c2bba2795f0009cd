import { pathTo } from './scene.js';

const MAX_PATH_BUTTONS = 7;

// Fills a row with a button for each cell from the whole down to the open one. `open` gets the node of a button.
export function showPath(row, scene, focus, open) {
  const isForest = scene.end[0] < scene.size;
  const path = focus < 0 ? [] : [...(isForest ? [-1] : []), ...pathTo(scene, focus)];
  const isCut = path.length > MAX_PATH_BUTTONS;
  const buttons = (isCut ? [path[0], ...path.slice(1 - MAX_PATH_BUTTONS)] : path).map((node, index) => {
    const name =
      (node >= 0 && (scene.cells.shortNames.at(node) || scene.captions.at(node))) || (index ? '(unnamed)' : 'All');
    return Object.assign(document.createElement('button'), {
      textContent: isCut && index === 1 ? '…' : name,
      title: name,
      ariaCurrent: node === focus ? 'location' : null,
      onclick: () => open(node),
    });
  });
  row.replaceChildren(...buttons);
}
