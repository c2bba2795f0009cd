import { cssColor } from './scene.js';

const FONT = 'px "Liberation Sans", Arial, Helvetica, sans-serif';
const FACES = ['', 'bold ', 'italic ', 'italic bold '];
const FIRST_FACE = 16;
const RIGHT_TO_LEFT = 20;
const SMALLEST_READABLE = 6;
const SIGNPOST_SIZE = 11;
const MOST_SIGNPOSTS = 120;
const MOST_SIGNPOSTS_TRIED = 1500;

// Draws the labels of the nodes in view, and returns how many. Too far out to read them all, it draws a few large.
export function paintLabels(context, scene, camera, nodes) {
  context.textBaseline = 'middle';
  context.strokeStyle = cssColor(scene.colors[0]);
  if (camera.zoom * scene.em < SMALLEST_READABLE) return paintSignposts(context, scene, camera, nodes);
  const texts = nodes.flatMap((node) => [scene.edgeLabelOf[node], scene.labelOf[node]]).filter(Boolean);
  texts.forEach((text) =>
    paintText(context, camera, text, !scene.shapeOf[text[0]] || text[6] !== 0.5 || text !== scene.labelOf[text[0]]),
  );
  return texts.length;
}

export function paintText(context, camera, [, , color, x, y, degrees, anchor, size, , ...lines], halo) {
  const em = size * camera.zoom;
  context.save();
  context.translate(camera.x(x), camera.y(y));
  context.rotate((degrees * Math.PI) / 180);
  context.textBaseline = 'middle';
  context.textAlign = 'left';
  context.fillStyle = cssColor(color);
  context.lineWidth = em / 4;
  lines.forEach((line, index) => {
    const down = (index - (lines.length - 1) / 2) * 1.2 * em;
    const rightToLeft = line.charCodeAt(0) === RIGHT_TO_LEFT;
    context.direction = rightToLeft ? 'rtl' : 'ltr';
    const spans = measureSpans(context, rightToLeft ? line.slice(1) : line, em);
    let left = -anchor * spans.reduce((sum, span) => sum + span.width, 0);
    for (const { text, font, width } of rightToLeft ? spans.reverse() : spans) {
      context.font = font;
      if (halo) context.strokeText(text, left, down);
      context.fillText(text, left, down);
      left += width;
    }
  });
  context.restore();
}

function measureSpans(context, line, em) {
  return line.split(/(?=\p{Cc})/u).map((span) => {
    const face = FACES[span.charCodeAt(0) - FIRST_FACE];
    const text = face === undefined ? span : span.slice(1);
    const font = (face ?? '') + em + FONT;
    context.font = font;
    return { text, font, width: context.measureText(text).width };
  });
}

function paintSignposts(context, scene, camera, nodes) {
  const named = nodes.filter(
    (node) => scene.tree[node][3] && camera.sees(...scene.tree[node].slice(1, 3), ...scene.tree[node].slice(1, 3), 0),
  );
  const forks = named
    .filter((node) => scene.end[node] > node + 1)
    .sort((a, b) => scene.end[b] - b - (scene.end[a] - a));
  const step = Math.ceil(named.length / MOST_SIGNPOSTS_TRIED);
  const taken = [];
  context.font = SIGNPOST_SIZE + FONT;
  context.textAlign = 'left';
  context.fillStyle = cssColor(scene.colors[1]);
  context.lineWidth = 3;
  for (const node of [
    ...forks.slice(0, MOST_SIGNPOSTS_TRIED / 3),
    ...named.filter((any, index) => index % step === 0),
  ]) {
    const text = scene.tree[node][3].split('\n')[0].slice(0, 40);
    const x = camera.x(scene.tree[node][1]) + 4;
    const y = camera.y(scene.tree[node][2]);
    const inRow = taken.filter((other) => Math.abs(other.y - y) < 1.5 * SIGNPOST_SIZE);
    if (taken.length === MOST_SIGNPOSTS || inRow.some((other) => other.x <= x && x < other.right)) continue;
    const right = x + context.measureText(text).width + 8;
    if (inRow.some((other) => x < other.x && other.x < right)) continue;
    taken.push({ x, y, right });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
  return taken.length;
}
