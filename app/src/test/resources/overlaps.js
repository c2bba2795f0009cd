// Reports, for each SVG on the page, the labels that overlap another, overlap a node, or leave the picture,
// and the marks of legends and tracks that cover anything else.
function corners(element, inset) {
  const box = element.getBBox();
  const [left, top, right, bottom] = [
    box.x + inset,
    box.y + inset,
    box.x + box.width - inset,
    box.y + box.height - inset,
  ];
  const matrix = element.getScreenCTM();
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].map(([x, y]) => new DOMPoint(x, y).matrixTransform(matrix));
}

function separates(one, other) {
  return [0, 1].some((side) => {
    const along = (point) =>
      (point.x - one[side].x) * (one[side + 1].x - one[side].x) +
      (point.y - one[side].y) * (one[side + 1].y - one[side].y);
    return other.every((point) => along(point) <= 0) || other.every((point) => along(point) >= along(one[side + 1]));
  });
}

const overlap = (one, other) => !separates(one, other) && !separates(other, one);
const within = (points, box) =>
  points.every((p) => p.x >= box.left && p.x <= box.right && p.y >= box.top && p.y <= box.bottom);

for (const svg of document.querySelectorAll('svg')) {
  const texts = [...svg.querySelectorAll('text')].map((text) => [text.textContent, corners(text, 0.25)]);
  // Cells lie in and round each other, so there a label must be inside its own. Only cells have no edges.
  const hasCells = !svg.querySelector('.edge');
  const nodes = hasCells ? [] : [...svg.querySelectorAll('.node')].map((node) => [node, corners(node, 0.25)]);
  for (const label of hasCells ? svg.querySelectorAll('.labels text') : []) {
    const cell = svg.querySelector(`.node[data-node="${label.dataset.node}"]`);
    if (
      !corners(label, 0.25).every((point) => cell.isPointInFill(point.matrixTransform(cell.getScreenCTM().inverse())))
    )
      report(`${svg.id}: ${label.textContent} leaves its cell`);
  }
  texts.forEach(([name, own], index) => {
    if (!within(own, svg.getBoundingClientRect())) report(`${svg.id}: ${name} leaves the picture`);
    texts
      .slice(0, index)
      .filter(([, other]) => overlap(own, other))
      .forEach(([other]) => report(`${svg.id}: ${name} overlaps ${other}`));
    if (nodes.some(([node, other]) => overlap(own, other) && !within(own, node.getBoundingClientRect())))
      report(`${svg.id}: ${name} overlaps a node`);
  });
  for (const mark of svg.querySelectorAll('.legend :is(path, rect, circle, text), .tracks :is(.cell, text)')) {
    const own = corners(mark, 0.25);
    // A cell of a ring is far smaller than its box.
    const covers = (other) =>
      mark.matches('.cell')
        ? corners(other, 0.25).some((point) => mark.isPointInFill(point.matrixTransform(mark.getScreenCTM().inverse())))
        : overlap(own, corners(other, 0.25));
    const others = svg.querySelectorAll(mark.closest('.legend') ? '.node, .edge, .cell, text' : '.node, text');
    const covered = [...others].find((other) => other.closest('svg > g') !== mark.closest('svg > g') && covers(other));
    if (covered) report(`${svg.id}: ${mark.outerHTML} covers ${covered.outerHTML}`);
  }
  report(`${svg.id}: ${texts.length} labels`);
}
