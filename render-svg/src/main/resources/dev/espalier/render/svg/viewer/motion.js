import { cull } from './cull.js';
import { paintMarks } from './marks.js';
import { paintPaper } from './raster-cache.js';
import { styleOf } from './scene.js';

const DURATION = 450;
const MAX_ANIMATED_MARKS = 6000;

// Returns, for each node of `from`, the node of `to` that has the same key, or -1.
export function matchByKey(from, to) {
  const byKey = new Map();
  for (let node = to.size - 1; node >= 0; node--) byKey.set(to.keys[node], node);
  return Int32Array.from(from.keys, (key) => byKey.get(key) ?? -1);
}

// Animates the change from one scene to another. Both are painted with interpolated node positions, and cross-faded.
export class Motion {
  // Takes two { scene, camera } pairs. Returns null if there are too many marks to animate smoothly.
  static between(before, after) {
    const shown = [before, after].map(({ scene, camera }) => cull(scene, camera, new Set()));
    if (shown.some(({ marks, slivers }) => marks.length + slivers.length > MAX_ANIMATED_MARKS)) return null;
    return new Motion([new TweenCamera(before, after, shown[0].marks), new TweenCamera(after, before, shown[1].marks)]);
  }

  constructor(tweens) {
    this.tweens = tweens;
  }

  // Paints one frame. Once the animation is over, it paints nothing and returns false.
  paint(context, now) {
    this.startTime ??= now;
    const time = (now - this.startTime) / DURATION;
    if (time >= 1) return false;
    const eased = time * time * (3 - 2 * time);
    const { scene, camera } = this.tweens[1];
    if (scene.onPage) paintPaper(context, scene, camera);
    this.tweens.forEach((tween, index) => {
      tween.progress = index === 0 ? eased : 1 - eased;
      context.globalAlpha = 1 - tween.progress ** 2;
      paintMarks(context, tween.scene, tween, tween.marks);
    });
    context.globalAlpha = 1;
    return true;
  }
}

// Acts as a camera that shows each node part of the way (`progress`) to its position in the other scene. A node that is
// missing there moves to its parent's target.
class TweenCamera {
  constructor({ scene, camera }, other, marks) {
    Object.assign(this, { scene, camera, marks: [...marks, ...scene.legend], progress: 0 });
    const matches = matchByKey(scene, other.scene);
    [this.targetX, this.targetY] = ['x', 'y'].map((axis) => {
      const targets = new Float64Array(scene.size);
      matches.forEach((match, node) => {
        if (match >= 0) targets[node] = other.camera[axis](other.scene[axis][match]);
        else targets[node] = targets[scene.parent[node]] ?? camera[axis](scene[axis][node]);
      });
      return targets;
    });
    this.otherZoom = other.camera.zoom;
    [this.scaleX, this.scaleY] = [camera.scaleX, camera.scaleY];
  }

  follow(mark) {
    const { scene, camera } = this;
    this.node = scene.owner[mark];
    this.startNode = styleOf(scene, mark).layer === 'edges' ? scene.parent[this.node] : this.node;
    this.zoom = camera.zoom + (this.node < 0 ? 0 : this.progress * (this.otherZoom - camera.zoom));
  }

  x(x) {
    return this.interpolate(x, 'x', this.targetX);
  }

  y(y) {
    return this.interpolate(y, 'y', this.targetY);
  }

  // An edge stretches between its two nodes. Any other mark moves with its own node.
  interpolate(value, axis, targets) {
    const { scene, camera, node, startNode } = this;
    if (node < 0) return camera[axis](value);
    const [own, other] = [scene[axis][node], scene[axis][startNode]];
    const weight = own === other ? 1 : Math.max(0, Math.min(1, (value - other) / (own - other)));
    const anchor = other + weight * (own - other);
    const target = targets[startNode] + weight * (targets[node] - targets[startNode]);
    const at = camera[axis](anchor);
    return at + this.progress * (target - at) + ((camera[axis](value) - at) * this.zoom) / camera.zoom;
  }
}
