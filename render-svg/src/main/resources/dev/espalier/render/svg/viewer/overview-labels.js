import { FONT } from './text.js';

const OVERVIEW_FONT_SIZE = 11;
const MAX_OVERVIEW_LABEL_LENGTH = 40;
const MAX_OVERVIEW_LABELS = 120;
const MAX_OVERVIEW_CANDIDATES = 1500;

// When real labels are too small to read, labels a few nodes in view at a fixed size, largest subtrees first. Returns
// how many it painted.
export function paintOverviewLabels(context, scene, camera, nodes) {
  const named = nodes.filter(
    (node) => scene.captions.byteCount(node) > 0 && camera.shows(scene.x[node], scene.y[node]),
  );
  const innerNodes = named
    .filter((node) => scene.end[node] > node + 1)
    .sort((a, b) => scene.end[b] - b - (scene.end[a] - a));
  const step = Math.ceil(named.length / MAX_OVERVIEW_CANDIDATES);
  const placed = [];
  context.font = OVERVIEW_FONT_SIZE + FONT;
  context.direction = 'ltr';
  context.fillStyle = scene.ink;
  context.strokeStyle = scene.paper;
  context.lineWidth = 3;
  for (const node of [
    ...innerNodes.slice(0, MAX_OVERVIEW_CANDIDATES / 3),
    ...named.filter((any, index) => index % step === 0),
  ]) {
    const x = camera.x(scene.x[node]) + 4;
    const y = camera.y(scene.y[node]) + OVERVIEW_FONT_SIZE / 3;
    const inRow = placed.filter((other) => Math.abs(other.y - y) < 1.5 * OVERVIEW_FONT_SIZE);
    if (placed.length === MAX_OVERVIEW_LABELS || inRow.some((other) => other.x <= x && x < other.right)) continue;
    const text = scene.captions.at(node).split('\n')[0].slice(0, MAX_OVERVIEW_LABEL_LENGTH);
    const right = x + context.measureText(text).width + 8;
    if (inRow.some((other) => x < other.x && other.x < right)) continue;
    placed.push({ x, y, right });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
  return placed.length;
}
