const MAX_ZOOM = 8;
const MAX_CELL_ZOOM = 1e5;
const MAX_FIT_ZOOM = 2;
const MIN_LEGIBLE_ZOOM = 0.3;
const THIN_ASPECT_RATIO = 6;
const MARGIN = 4;

// Maps the picture's coordinates to the screen's. A very long, thin picture keeps its short side when zoomed out, so
// the two axes can have different scales.
export class Camera {
  // Starts with the whole picture in view, padded above and below. With keepAspect, as for a sheet of paper, both axes
  // have the same scale. `cells` can be zoomed into much further, and those in rows only along the rows.
  constructor(bounds, width, height, padding = 0, keepAspect = false, cells = null) {
    Object.assign(this, { bounds, width, height, padding, keepAspect, cells });
    if (bounds) this.fit();
  }

  copy() {
    return Object.assign(new Camera(), this);
  }

  fit() {
    const [left, top, right, bottom] = this.bounds;
    const fitX = Math.max(1, this.width - this.padding / 2) / (right - left);
    const fitY = Math.max(1, this.height - 2 * this.padding) / (bottom - top);
    const uniform = this.keepAspect || Math.min(fitX, fitY) > MIN_LEGIBLE_ZOOM;
    this.minScaleX = !uniform && fitX > THIN_ASPECT_RATIO * fitY ? Math.min(1, fitX) : 0;
    this.minScaleY = !uniform && fitY > THIN_ASPECT_RATIO * fitX ? Math.min(1, fitY) : 0;
    this.fitZoom = Math.min(fitX, fitY, MAX_FIT_ZOOM);
    this.setZoom(this.fitZoom);
    this.put((left + right) / 2, (top + bottom) / 2);
    this.moved = false;
  }

  setZoom(zoom) {
    this.zoom = Math.max(this.fitZoom / 2, Math.min(this.cells ? MAX_CELL_ZOOM : MAX_ZOOM, zoom));
    const acrossRows = Math.min(this.zoom, Math.max(1, this.fitZoom));
    this.scaleX = this.cells?.zoom === 'y' ? acrossRows : Math.max(this.zoom, this.minScaleX);
    this.scaleY = this.cells?.zoom === 'x' ? acrossRows : Math.max(this.zoom, this.minScaleY);
  }

  // Pans so that a point of the picture is at a point of the screen, by default the middle.
  put(x, y, screenX = this.width / 2, screenY = this.height / 2) {
    this.shiftX = screenX - x * this.scaleX;
    this.shiftY = screenY - y * this.scaleY;
    this.moved = true;
  }

  pan(dx, dy) {
    this.shiftX += dx;
    this.shiftY += dy;
    this.moved = true;
  }

  zoomBy(factor, screenX = this.width / 2, screenY = this.height / 2) {
    const x = (screenX - this.shiftX) / this.scaleX;
    const y = (screenY - this.shiftY) / this.scaleY;
    this.setZoom(this.zoom * factor);
    this.put(x, y, screenX, screenY);
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    if (!this.moved) this.fit();
  }

  x(x) {
    return x * this.scaleX + this.shiftX;
  }

  y(y) {
    return y * this.scaleY + this.shiftY;
  }

  shows(x, y) {
    return this.x(x) >= 0 && this.x(x) < this.width && this.y(y) >= 0 && this.y(y) < this.height;
  }

  // Returns whether any part of the box at this index is in view.
  showsBox(boxes, index) {
    return (
      this.x(boxes[4 * index + 2]) > -MARGIN &&
      this.y(boxes[4 * index + 3]) > -MARGIN &&
      this.x(boxes[4 * index]) < this.width + MARGIN &&
      this.y(boxes[4 * index + 1]) < this.height + MARGIN
    );
  }
}
