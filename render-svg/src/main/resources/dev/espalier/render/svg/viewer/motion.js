import { cull } from './cull.js';
import { paintMarks } from './marks.js';
import { paintPaper } from './plate.js';
import { styleOf } from './scene.js';

const DURATION = 450;
const MOST_MOVING_MARKS = 6000;

// Returns, for each node of one scene, the node of another with the same key, or -1.
export function counterparts(from, to) {
  const byKey = new Map();
  for (let node = to.size - 1; node >= 0; node--) byKey.set(to.keys[node], node);
  return Int32Array.from(from.keys, (key) => byKey.get(key) ?? -1);
}

// One picture turning into another. Both are painted, with their nodes on the way, and the first fades into the second.
export class Motion {
  // Each view is a scene with its camera. Returns null if there is too much to move smoothly.
  static between(before, after) {
    const shown = [before, after].map(({ scene, camera }) => cull(scene, camera, new Set()));
    if (shown.some(({ marks, specks }) => marks.length + specks.length > MOST_MOVING_MARKS)) return null;
    return new Motion([new Drift(before, after, shown[0].marks), new Drift(after, before, shown[1].marks)]);
  }

  constructor(drifts) {
    this.drifts = drifts;
  }

  // Returns false, and paints nothing, once it is over.
  paint(context, now) {
    this.began ??= now;
    const time = (now - this.began) / DURATION;
    if (time >= 1) return false;
    const eased = time * time * (3 - 2 * time);
    const { scene, camera } = this.drifts[1];
    if (scene.onPage) paintPaper(context, scene, camera);
    this.drifts.forEach((drift, index) => {
      drift.share = index === 0 ? eased : 1 - eased;
      context.globalAlpha = 1 - drift.share ** 2;
      paintMarks(context, drift.scene, drift, drift.marks);
    });
    context.globalAlpha = 1;
    return true;
  }
}

// Stands in for a camera, and shows each node a share of the way to its place in another view. A node that has none
// there goes where its parent goes.
class Drift {
  constructor({ scene, camera }, other, marks) {
    Object.assign(this, { scene, camera, marks: [...marks, ...scene.legend], share: 0 });
    const twins = counterparts(scene, other.scene);
    [this.goalX, this.goalY] = ['x', 'y'].map((axis) => {
      const goals = new Float64Array(scene.size);
      twins.forEach((twin, node) => {
        if (twin >= 0) goals[node] = other.camera[axis](other.scene[axis][twin]);
        else goals[node] = goals[scene.parent[node]] ?? camera[axis](scene[axis][node]);
      });
      return goals;
    });
    this.otherZoom = other.camera.zoom;
    [this.scaleX, this.scaleY] = [camera.scaleX, camera.scaleY];
  }

  follow(mark) {
    const { scene, camera } = this;
    this.node = scene.owner[mark];
    this.above = styleOf(scene, mark).layer === 'edges' ? scene.parent[this.node] : this.node;
    this.zoom = camera.zoom + (this.node < 0 ? 0 : this.share * (this.otherZoom - camera.zoom));
  }

  x(x) {
    return this.moved(x, 'x', this.goalX);
  }

  y(y) {
    return this.moved(y, 'y', this.goalY);
  }

  // An edge stretches between its ends. Any other mark of a node moves with it.
  moved(value, axis, goals) {
    const { scene, camera, node, above } = this;
    if (node < 0) return camera[axis](value);
    const [own, other] = [scene[axis][node], scene[axis][above]];
    const weight = own === other ? 1 : Math.max(0, Math.min(1, (value - other) / (own - other)));
    const anchor = other + weight * (own - other);
    const goal = goals[above] + weight * (goals[node] - goals[above]);
    const at = camera[axis](anchor);
    return at + this.share * (goal - at) + ((camera[axis](value) - at) * this.zoom) / camera.zoom;
  }
}
