// Uses the viewer as a reader would, and reports what it shows after each step.
const canvas = document.getElementById('canvas');
const search = document.getElementById('search');
const [x, y] = [canvas.clientWidth / 2, canvas.clientHeight / 2];
const key = (name, shiftKey) => canvas.dispatchEvent(new KeyboardEvent('keydown', { key: name, shiftKey }));
const pointer = (type, clientX, pointerId = 1, pointerType = 'mouse') =>
  canvas.dispatchEvent(new PointerEvent('pointer' + type, { clientX, clientY: y, pointerId, pointerType, bubbles: true }));
const frames = [];
window.requestAnimationFrame = (callback) => frames.push(callback);

function step(name, action) {
  action();
  frames.splice(0).forEach((callback) => callback());
  const { zoom, nodes, labels } = canvas.dataset;
  report(`${name}|${zoom}|${nodes}|${labels}|${document.getElementById('details').textContent.replaceAll('\n', '; ')}`);
}

step('open', () => {});
step('search', () => {
  search.value = 'NEEDLE';
  search.dispatchEvent(new Event('input'));
});
step('parent', () => key('ArrowLeft', true));
step('leave', () => key('Escape'));
step('hover', () => pointer('move', x));
step('fold', () => ['down', 'up'].forEach((type) => pointer(type, x)));
step('unfold', () => key('Enter'));
step('pinch', () => {
  pointer('down', x, 1, 'touch');
  pointer('down', x + 50, 2, 'touch');
  pointer('move', x + 100, 2, 'touch');
  [1, 2].forEach((id) => pointer('up', x, id, 'touch'));
});
step('wheel', () => canvas.dispatchEvent(new WheelEvent('wheel', { deltaY: 300, clientX: x, clientY: y })));
step('fit', () => key('0'));
