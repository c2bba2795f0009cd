const MAX_TAP_DISTANCE = 5;

// Turns mouse, pen and touch into panning, zooming, hovering and tapping.
export function watchPointers(stage, { hover, tap }) {
  const { canvas } = stage;
  const pressed = new Map();
  let travelled = 0;
  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    // Keeps the events coming when a drag leaves the frame that holds the viewer.
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, [event.clientX, event.clientY]);
    travelled = pressed.size > 1 ? Infinity : 0;
  });
  window.addEventListener('pointermove', (event) => {
    const [x, y] = [event.clientX, event.clientY];
    const last = pressed.get(event.pointerId);
    if (!last) {
      if (event.target === canvas) hover(x, y);
      return;
    }
    const other = [...pressed.values()].find((point) => point !== last);
    if (other) {
      const before = Math.hypot(last[0] - other[0], last[1] - other[1]);
      stage.camera.zoomBy(Math.hypot(x - other[0], y - other[1]) / Math.max(1, before), ...other);
    } else {
      stage.camera.pan(x - last[0], y - last[1]);
    }
    travelled += Math.hypot(x - last[0], y - last[1]);
    pressed.set(event.pointerId, [x, y]);
    stage.redraw();
  });
  window.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && travelled < MAX_TAP_DISTANCE)
      tap(event.clientX, event.clientY, event.pointerType === 'touch', event.ctrlKey || event.metaKey);
  });
  window.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId));
  const wheel = (event) => {
    event.preventDefault();
    stage.camera.zoomBy(
      Math.exp(-event.deltaY * (event.deltaMode ? 0.06 : event.ctrlKey ? 0.01 : 0.003)),
      event.clientX,
      event.clientY,
    );
    stage.redraw();
  };
  canvas.addEventListener('wheel', wheel, { passive: false });
}
