const CLICK_SLACK_PX = 5;
const MAX_PX_PER_DM = 3;

/** The part of the map that a canvas shows, and the gestures that move it. Places are in decimetres, with y to the north. */
export class Viewport {
  x = 0;
  y = 0;
  pxPerDm = 0.1;
  width = 1;
  height = 1;
  /** Grows with every change, so that what was drawn for a view can be kept. */
  version = 0;
  #home = null;
  #moved = false;
  #pointers = new Map();
  #draggedPx = 0;

  constructor(canvas, onClick) {
    new ResizeObserver(() => this.#resize(canvas)).observe(canvas);
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.#draggedPx = this.#pointers.size === 0 ? 0 : Infinity;
      this.#pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    };
    canvas.onpointermove = (event) => this.#drag(event);
    canvas.onpointercancel = (event) => this.#pointers.delete(event.pointerId);
    canvas.onpointerup = (event) => {
      if (this.#pointers.delete(event.pointerId) && this.#draggedPx < CLICK_SLACK_PX && event.button === 0) {
        onClick(...this.toMap(event.offsetX, event.offsetY));
      }
    };
  }

  /** Shows [xmin, ymin, xmax, ymax], and goes on doing so until the user moves the map. */
  fit(area = this.#home) {
    this.#home = area;
    this.#moved = false;
    if (area) {
      const [left, bottom, right, top] = area;
      this.x = (left + right) / 2;
      this.y = (bottom + top) / 2;
      this.pxPerDm = 0.92 * Math.min(this.width / (right - left + 200), this.height / (top - bottom + 200));
      this.version++;
    }
  }

  hasHome() {
    return this.#home !== null;
  }

  zoom(factor, atX = this.width / 2, atY = this.height / 2) {
    const [x, y] = this.toMap(atX, atY);
    this.pxPerDm = Math.max(1e-5, Math.min(MAX_PX_PER_DM, this.pxPerDm * factor));
    this.pan(atX - this.toX(x), atY - this.toY(y));
  }

  pan(rightPx, downPx) {
    this.x -= rightPx / this.pxPerDm;
    this.y += downPx / this.pxPerDm;
    this.#moved = true;
    this.version++;
  }

  toX(x) {
    return this.width / 2 + (x - this.x) * this.pxPerDm;
  }

  toY(y) {
    return this.height / 2 - (y - this.y) * this.pxPerDm;
  }

  toMap(px, py) {
    return [this.x + (px - this.width / 2) / this.pxPerDm, this.y - (py - this.height / 2) / this.pxPerDm];
  }

  /** What is in view, as [xmin, ymin, xmax, ymax], made so many times as wide and high. */
  area(factor = 1) {
    const across = (factor * this.width) / 2 / this.pxPerDm;
    const up = (factor * this.height) / 2 / this.pxPerDm;
    return [this.x - across, this.y - up, this.x + across, this.y + up];
  }

  #resize(canvas) {
    if (canvas.clientWidth > 0) {
      this.width = canvas.clientWidth;
      this.height = canvas.clientHeight;
      canvas.width = Math.round(this.width * devicePixelRatio);
      canvas.height = Math.round(this.height * devicePixelRatio);
      this.version++;
      if (!this.#moved) {
        this.fit();
      }
    }
  }

  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
  }

  #drag(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) {
      return;
    }
    const to = [event.offsetX, event.offsetY];
    const other = [...this.#pointers.values()].find((place) => place !== from);
    this.#pointers.set(event.pointerId, to);
    this.#draggedPx += Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (other) {
      const span = (place) => Math.max(1, Math.hypot(place[0] - other[0], place[1] - other[1]));
      this.zoom(span(to) / span(from), ...other);
    } else if (this.#draggedPx >= CLICK_SLACK_PX) {
      this.pan(to[0] - from[0], to[1] - from[1]);
    }
  }
}
