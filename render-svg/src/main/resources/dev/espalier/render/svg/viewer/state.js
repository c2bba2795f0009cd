import { pathTo } from './scene.js';

const MOST_STEPS_NAMED = 12;

// What the reader has chosen, folded and found.
export class State {
  constructor(scene) {
    this.scene = scene;
    this.current = -1;
    this.folded = new Set();
    this.matches = [];
    this.match = -1;
    this.pinsLegend = true;
  }

  toggle(node) {
    if (node >= 0 && this.scene.end[node] > node + 1 && !this.folded.delete(node)) this.folded.add(node);
  }

  isHidden(node) {
    return [...this.folded].some((top) => top < node && node < this.scene.end[top]);
  }

  reveal(node) {
    pathTo(this.scene, node)
      .slice(0, -1)
      .forEach((above) => this.folded.delete(above));
    this.current = node;
  }

  search(query) {
    const { captions, size } = this.scene;
    const plain = (text) => text.toLowerCase().replace(/[\s_]+/g, ' ');
    const wanted = plain(query.trim());
    if (wanted) this.names ??= Array.from({ length: size }, (any, node) => plain(captions.at(node)));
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

  // Returns the path and the data of the current node.
  describe() {
    const { captions, details, links, end } = this.scene;
    const node = this.current;
    const named = pathTo(this.scene, node).filter((step) => captions.byteCount(step) > 0);
    const names = named.slice(-MOST_STEPS_NAMED).map((step) => captions.at(step).replaceAll('\n', ' '));
    if (captions.byteCount(node) === 0) names.push('(unnamed)');
    const lines = [(named.length > MOST_STEPS_NAMED ? '… › ' : '') + names.join(' › ')];
    if (end[node] > node + 1) lines.push(`${end[node] - node - 1} ${this.folded.has(node) ? 'folded' : 'below'}`);
    lines.push(details.at(node), links.at(node) && `Ctrl-click or O opens ${links.at(node)}`);
    return lines.filter(Boolean).join('\n');
  }
}
