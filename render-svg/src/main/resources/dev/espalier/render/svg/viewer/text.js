import { styleOf } from './scene.js';

export const FONT = 'px "Liberation Sans", Arial, Helvetica, sans-serif';
const FACES = ['', 'bold ', 'italic ', 'italic bold '];
const FIRST_FACE = 16;
const RIGHT_TO_LEFT = 20;
export const LINE_HEIGHT = 1.2;
export const BASELINE = 0.35;

function linesOf(scene, mark) {
  return styleOf(scene, mark)
    .texts.at(scene.values[scene.start[mark] + 3])
    .split('\n');
}

// Returns the spans of a line from left to right, each with its font and width.
function layOutLine(context, line, em) {
  const rightToLeft = line.charCodeAt(0) === RIGHT_TO_LEFT;
  context.direction = rightToLeft ? 'rtl' : 'ltr';
  const spans = (rightToLeft ? line.slice(1) : line).split(/(?=\p{Cc})/u).map((span) => {
    const face = FACES[span.charCodeAt(0) - FIRST_FACE];
    const text = face === undefined ? span : span.slice(1);
    const font = (face ?? '') + em + FONT;
    context.font = font;
    return { text, font, width: context.measureText(text).width };
  });
  return rightToLeft ? spans.reverse() : spans;
}

function widthOf(spans) {
  return spans.reduce((sum, span) => sum + span.width, 0);
}

// Returns the left, top, right and bottom of a text relative to its anchor point, before rotation and zoom.
export function textBounds(context, scene, mark) {
  const { size, anchor } = styleOf(scene, mark);
  const lines = linesOf(scene, mark);
  const width = lines.reduce((most, line) => Math.max(most, widthOf(layOutLine(context, line, size))), 0);
  const half = (lines.length * LINE_HEIGHT * size) / 2;
  return [-anchor * width, -half, (1 - anchor) * width, half];
}

// Scales the canvas instead of the font, so that the browser can reuse its cached text measurements.
export function paintText(context, scene, mark, x, y, zoom) {
  const { size, anchor, fill, width: halo } = styleOf(scene, mark);
  const lines = linesOf(scene, mark);
  const before = context.getTransform();
  context.translate(x, y);
  context.rotate(scene.values[scene.start[mark] + 2]);
  context.scale(zoom, zoom);
  context.fillStyle = fill;
  context.strokeStyle = scene.paper;
  context.lineWidth = halo;
  lines.forEach((line, index) => {
    const baseline = ((index - (lines.length - 1) / 2) * LINE_HEIGHT + BASELINE) * size;
    const spans = layOutLine(context, line, size);
    let left = -anchor * widthOf(spans);
    for (const { text, font, width } of spans) {
      context.font = font;
      if (halo > 0) context.strokeText(text, left, baseline);
      context.fillText(text, left, baseline);
      left += width;
    }
  });
  context.setTransform(before);
}
