import { pathTo } from './scene.js';

const MOST_STEPS_NAMED = 12;
const REACH = 12;

// What the reader has chosen, folded and found.
export class State {
  constructor(scene) {
    this.scene = scene;
    this.current = -1;
    this.folded = new Set();
    this.matches = [];
    this.match = -1;
  }

  toggle(node) {
    if (node >= 0 && this.scene.end[node] > node + 1 && !this.folded.delete(node)) this.folded.add(node);
  }

  // A click on a leaf has nothing to fold.
  opensLink(node) {
    return this.scene.end[node] === node + 1;
  }

  reveal(node) {
    pathTo(this.scene, node)
      .slice(0, -1)
      .forEach((above) => this.folded.delete(above));
    this.current = node;
  }

  search(query) {
    this.names ??= this.scene.tree.map((node) => node[3].toLowerCase().replace(/[\s_]+/g, ' '));
    const wanted = query
      .trim()
      .toLowerCase()
      .replace(/[\s_]+/g, ' ');
    this.matches = wanted ? [...this.names.keys()].filter((node) => this.names[node].includes(wanted)) : [];
    this.match = -1;
  }

  nextMatch(step) {
    this.match = (Math.max(this.match, step < 0 ? 0 : -1) + step + this.matches.length) % this.matches.length;
    return this.matches[this.match];
  }

  // Returns the parent, first child, or previous or next sibling of the current node; itself if there is none.
  neighbor(way) {
    const { parent, end, size } = this.scene;
    const node = this.current;
    if (node < 0) return 0;
    if (way === 'parent') return parent[node] < 0 ? node : parent[node];
    if (way === 'child') return end[node] > node + 1 ? node + 1 : node;
    if (way === 'next') return end[node] < size && parent[end[node]] === parent[node] ? end[node] : node;
    return pathTo(this.scene, node - 1).find((other) => parent[other] === parent[node]) ?? node;
  }

  describe() {
    const { tree, end } = this.scene;
    const node = this.current;
    if (node < 0)
      return 'Drag to pan; scroll or pinch to zoom; click to fold.\nArrows pan, Shift and arrows walk the tree, Enter folds.';
    const names = pathTo(this.scene, node)
      .map((step) => tree[step][3].replaceAll('\n', ' '))
      .filter(Boolean);
    const lines = [(names.length > MOST_STEPS_NAMED ? '… › ' : '') + names.slice(-MOST_STEPS_NAMED).join(' › ')];
    if (end[node] > node + 1) lines.push(`${end[node] - node - 1} ${this.folded.has(node) ? 'folded' : 'below'}`);
    const [, link, tooltip] = this.scene.anchorOf[node] ?? [];
    if (tooltip) lines.push(tooltip);
    if (link) lines.push(`${this.opensLink(node) ? 'Click' : 'Ctrl-click'} or O opens ${link}`);
    for (let i = 4; i < tree[node].length; i += 2) lines.push(`${tree[node][i]}: ${tree[node][i + 1]}`);
    return lines.join('\n').trim() || 'unnamed leaf';
  }
}

// Returns the node in view whose shape or label is at a point of the screen, or -1.
export function nodeAt(scene, camera, nodes, x, y) {
  let best = -1;
  let least = REACH;
  for (const node of nodes) {
    const [, , , , width = 0, height = 0] = scene.shapeOf[node] ?? [];
    const dx = Math.abs(camera.x(scene.tree[node][1]) - x) - (width * camera.zoom) / 2;
    const dy = Math.abs(camera.y(scene.tree[node][2]) - y) - (height * camera.zoom) / 2;
    const distance = onLabel(scene.labelOf[node], camera, x, y) ? 0 : Math.hypot(Math.max(0, dx), Math.max(0, dy));
    if (distance < least) [best, least] = [node, distance];
  }
  return best;
}

function onLabel(label, camera, x, y) {
  if (!label || camera.zoom < 0.4) return false;
  const [, , , atX, atY, degrees, anchor, size, width] = label;
  const [dx, dy, angle] = [
    (x - camera.x(atX)) / camera.zoom,
    (y - camera.y(atY)) / camera.zoom,
    (degrees * Math.PI) / 180,
  ];
  const along = dx * Math.cos(angle) + dy * Math.sin(angle) + anchor * width;
  return (
    along >= 0 &&
    along <= width &&
    Math.abs(dy * Math.cos(angle) - dx * Math.sin(angle)) < 0.6 * size * (label.length - 9)
  );
}
