import { FONT } from './text.js';

const SIGNPOST_SIZE = 11;
const LONGEST_SIGNPOST = 40;
const MOST_SIGNPOSTS = 120;
const MOST_SIGNPOSTS_TRIED = 1500;

// Names a few of the nodes in view in large type, those with the largest subtrees first. Returns how many.
export function paintSignposts(context, scene, camera, nodes) {
  const named = nodes.filter(
    (node) => scene.captions.byteCount(node) > 0 && camera.shows(scene.x[node], scene.y[node]),
  );
  const forks = named
    .filter((node) => scene.end[node] > node + 1)
    .sort((a, b) => scene.end[b] - b - (scene.end[a] - a));
  const step = Math.ceil(named.length / MOST_SIGNPOSTS_TRIED);
  const taken = [];
  context.font = SIGNPOST_SIZE + FONT;
  context.direction = 'ltr';
  context.fillStyle = scene.ink;
  context.strokeStyle = scene.paper;
  context.lineWidth = 3;
  for (const node of [
    ...forks.slice(0, MOST_SIGNPOSTS_TRIED / 3),
    ...named.filter((any, index) => index % step === 0),
  ]) {
    const x = camera.x(scene.x[node]) + 4;
    const y = camera.y(scene.y[node]) + SIGNPOST_SIZE / 3;
    const inRow = taken.filter((other) => Math.abs(other.y - y) < 1.5 * SIGNPOST_SIZE);
    if (taken.length === MOST_SIGNPOSTS || inRow.some((other) => other.x <= x && x < other.right)) continue;
    const text = scene.captions.at(node).split('\n')[0].slice(0, LONGEST_SIGNPOST);
    const right = x + context.measureText(text).width + 8;
    if (inRow.some((other) => x < other.x && other.x < right)) continue;
    taken.push({ x, y, right });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
  return taken.length;
}
