import { CellZoom } from './cell-zoom.js';
import { pathTo } from './scene.js';

const MAX_NAMES_IN_PATH = 12;

// The user's current node, folds, search results, and zoom into a cell.
export class State {
  constructor(scene) {
    this.scene = scene;
    this.current = -1;
    this.folded = new Set();
    this.matches = [];
    this.match = -1;
    this.pinsLegend = true;
    this.zoom = scene.cells ? new CellZoom(scene) : null;
  }

  toggle(node) {
    if (node >= 0 && this.scene.end[node] > node + 1 && !this.folded.delete(node)) this.folded.add(node);
  }

  isHidden(node) {
    return [...this.folded].some((foldRoot) => foldRoot < node && node < this.scene.end[foldRoot]);
  }

  reveal(node) {
    pathTo(this.scene, node)
      .slice(0, -1)
      .forEach((ancestor) => this.folded.delete(ancestor));
    this.current = node;
  }

  search(query) {
    const { captions, size } = this.scene;
    const normalize = (text) => text.toLowerCase().replace(/[\s_]+/g, ' ');
    const wanted = normalize(query.trim());
    if (wanted) this.names ??= Array.from({ length: size }, (any, node) => normalize(captions.at(node)));
    this.matches = wanted ? [...this.names.keys()].filter((node) => this.names[node].includes(wanted)) : [];
    this.match = -1;
  }

  nextMatch(step) {
    this.match = (Math.max(this.match, step < 0 ? 0 : -1) + step + this.matches.length) % this.matches.length;
    return this.matches[this.match];
  }

  // Returns the parent, first child, or previous or next sibling of the current node; itself if there is none.
  neighbor(move) {
    const { parent, end, size } = this.scene;
    const node = this.current;
    if (node < 0) return 0;
    if (move === 'parent') return parent[node] < 0 ? node : parent[node];
    if (move === 'child') return end[node] > node + 1 ? node + 1 : node;
    if (move === 'next') return end[node] < size && parent[end[node]] === parent[node] ? end[node] : node;
    return pathTo(this.scene, node - 1).find((other) => parent[other] === parent[node]) ?? node;
  }

  // Returns the path and the data of the current node.
  describe() {
    const { captions, details, links, end } = this.scene;
    const node = this.current;
    const named = pathTo(this.scene, node).filter((step) => captions.byteCount(step) > 0);
    const names = named.slice(-MAX_NAMES_IN_PATH).map((step) => captions.at(step).replaceAll('\n', ' '));
    if (captions.byteCount(node) === 0) names.push('(unnamed)');
    const lines = [(named.length > MAX_NAMES_IN_PATH ? '… › ' : '') + names.join(' › ')];
    if (end[node] > node + 1) lines.push(`${end[node] - node - 1} ${this.folded.has(node) ? 'folded' : 'below'}`);
    lines.push(details.at(node), links.at(node) && `Ctrl-click or O opens ${links.at(node)}`);
    return lines.filter(Boolean).join('\n');
  }
}
