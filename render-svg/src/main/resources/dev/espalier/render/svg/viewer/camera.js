const GREATEST_ZOOM = 8;
const GREATEST_FIT = 2;
const LEGIBLE_FIT = 0.3;
const RIBBON_ASPECT = 6;
const MARGIN = 4;

// What part of the picture is in view. A picture as narrow as a ribbon keeps its width when zoomed out.
export class Camera {
  // It begins with the whole picture in view, with a padding above and below. A sheet of paper is rigid, and never a ribbon.
  constructor(bounds, width, height, padding = 0, rigid = false) {
    Object.assign(this, { bounds, width, height, padding, rigid });
    if (bounds) this.fit();
  }

  copy() {
    return Object.assign(new Camera(), this);
  }

  fit() {
    const [left, top, right, bottom] = this.bounds;
    const fitX = Math.max(1, this.width - this.padding / 2) / (right - left);
    const fitY = Math.max(1, this.height - 2 * this.padding) / (bottom - top);
    const rigid = this.rigid || Math.min(fitX, fitY) > LEGIBLE_FIT;
    this.leastX = !rigid && fitX > RIBBON_ASPECT * fitY ? Math.min(1, fitX) : 0;
    this.leastY = !rigid && fitY > RIBBON_ASPECT * fitX ? Math.min(1, fitY) : 0;
    this.fitted = Math.min(fitX, fitY, GREATEST_FIT);
    this.setZoom(this.fitted);
    this.put((left + right) / 2, (top + bottom) / 2);
    this.moved = false;
  }

  setZoom(zoom) {
    this.zoom = Math.max(this.fitted / 2, Math.min(GREATEST_ZOOM, zoom));
    this.scaleX = Math.max(this.zoom, this.leastX);
    this.scaleY = Math.max(this.zoom, this.leastY);
  }

  // Brings a point of the picture to one of the screen, by default its middle.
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

  // Returns whether any of one of some boxes is in view.
  sees(boxes, index) {
    return (
      this.x(boxes[4 * index + 2]) > -MARGIN &&
      this.y(boxes[4 * index + 3]) > -MARGIN &&
      this.x(boxes[4 * index]) < this.width + MARGIN &&
      this.y(boxes[4 * index + 1]) < this.height + MARGIN
    );
  }
}
