const GREATEST_ZOOM = 8;
const RIBBON_ASPECT = 6;

// What part of the picture is in view. A picture as narrow as a ribbon keeps its width when zoomed out.
export class Camera {
  constructor(bounds, canvas) {
    this.bounds = bounds;
    this.canvas = canvas;
    this.fit();
  }

  fit() {
    const [left, top, right, bottom] = this.bounds;
    const fitX = this.canvas.clientWidth / (right - left);
    const fitY = this.canvas.clientHeight / (bottom - top);
    this.leastX = fitX > RIBBON_ASPECT * fitY ? Math.min(1, fitX) : 0;
    this.leastY = fitY > RIBBON_ASPECT * fitX ? Math.min(1, fitY) : 0;
    this.fitted = Math.min(fitX, fitY, 2);
    this.setZoom(this.fitted);
    this.center((left + right) / 2, (top + bottom) / 2);
  }

  setZoom(zoom) {
    this.zoom = Math.max(this.fitted / 2, Math.min(GREATEST_ZOOM, zoom));
    this.scaleX = Math.max(this.zoom, this.leastX);
    this.scaleY = Math.max(this.zoom, this.leastY);
  }

  center(x, y) {
    this.shiftX = this.canvas.clientWidth / 2 - x * this.scaleX;
    this.shiftY = this.canvas.clientHeight / 2 - y * this.scaleY;
  }

  pan(dx, dy) {
    this.shiftX += dx;
    this.shiftY += dy;
  }

  zoomBy(factor, screenX = this.canvas.clientWidth / 2, screenY = this.canvas.clientHeight / 2) {
    const x = (screenX - this.shiftX) / this.scaleX;
    const y = (screenY - this.shiftY) / this.scaleY;
    this.setZoom(this.zoom * factor);
    this.pan(screenX - this.x(x), screenY - this.y(y));
  }

  x(x) {
    return x * this.scaleX + this.shiftX;
  }

  y(y) {
    return y * this.scaleY + this.shiftY;
  }

  sees(left, top, right, bottom, margin) {
    return (
      this.x(right) > -margin &&
      this.y(bottom) > -margin &&
      this.x(left) < this.canvas.clientWidth + margin &&
      this.y(top) < this.canvas.clientHeight + margin
    );
  }
}
