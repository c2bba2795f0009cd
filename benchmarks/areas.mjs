// The d3-hierarchy side of `benchmarks/run areas`, which starts it. Each line of input is a request in JSON:
// a tree to keep, or a layout to run. The answer to that is the mean CPU time in milliseconds.
import { createInterface } from 'node:readline';
import { pack, partition, stratify, treemap, treemapSquarify } from './target/node_modules/d3-hierarchy/src/index.js';

const byWeight = (a, b) => b.value - a.value;
const LAYOUTS = {
  treemap: (root) => treemap().tile(treemapSquarify.ratio(1)).size([1200, 750])(root.sort(byWeight)),
  icicle: (root) => partition().size([1200, 750])(root),
  sunburst: (root) => partition().size([2 * Math.PI, 375])(root),
  pack: (root) => pack().size([750, 750]).padding(3)(root.sort(byWeight)),
};

let root;
let orders;
for await (const line of createInterface({ input: process.stdin })) {
  const { parents, amounts, layout, millis } = JSON.parse(line);
  if (parents) {
    root = stratify()(parents.map((parent, id) => ({ id, parentId: parent < 0 ? null : parent, amount: amounts[id] })));
    orders = root.descendants().flatMap((node) => (node.children ? [[node, [...node.children]]] : []));
    continue;
  }
  let [spent, runs] = [0, 0];
  for (; spent < millis; runs++) {
    // Sorting changes the tree, so its order is restored off the clock.
    for (const [node, children] of orders) children.forEach((child, i) => (node.children[i] = child));
    const before = process.cpuUsage();
    LAYOUTS[layout](root.sum((node) => node.amount));
    const { user, system } = process.cpuUsage(before);
    spent += (user + system) / 1000;
  }
  console.log(spent / runs);
}
