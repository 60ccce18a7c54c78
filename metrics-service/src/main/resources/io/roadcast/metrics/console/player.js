import { Details } from "./details.js";
import { button, el, formatNumber, pause, setText } from "./dom.js";
import { KINDS, Painter } from "./painter.js";
import { Playhead } from "./playhead.js";
import { Viewport } from "./viewport.js";

/** So a viewer asks for frames at most eight times a second, and never twice at once. */
const REQUEST_PAUSE_MS = 125;
const DETAILS_EVERY = 8;
const RETRY_PAUSE_MS = 2000;
const LEAST_REST_MS = 25;
const MOST_REST_MS = 125;
const CAR_DM_PER_S = 300;
const PICK_PX = 14;
const PAN_PX = 80;
const ALWAYS_IN_LEGEND = ["not warned", "warned", "relaying", "incident", "hazard"];

/**
 * The map view. Its source has `map`, `running`, `frames({from, after, count, area})` and `vehicle(id)`, which answer as
 * the API does. It stops when its element leaves the page.
 */
export class Player {
  /** If set, a click gives it a place in metres instead of choosing a vehicle. */
  onPlace = null;
  #canvas = el("canvas", { tabIndex: 0, role: "img", "aria-label": "Map of the run" });
  #notice = el("p", { className: "notice", role: "status" });
  #legend = KINDS.map((kind) => el("li", { "data-kind": kind.name }, el("i"), el("b"), kind.name));
  #play = button("Pause", () => this.#toggle(), { className: "play" });
  #slider = el("input", { type: "range", step: "any", "aria-label": "Simulated time" });
  #clock = el("output");
  #now = button("Now", () => this.follow(), { className: "now" });
  #view = new Viewport(this.#canvas, (x, y) => this.#click(x, y));
  #map;
  #playhead;
  #painter;
  #details;
  #moment = null;
  #painted = {};
  #trouble = "";

  constructor(parent, source) {
    this.#map = source.map;
    this.#playhead = new Playhead(source, this.#view);
    this.#painter = new Painter(this.#canvas, this.#view, source.map);
    this.#details = new Details(source);
    const { cellM, roads } = source.map.roads;
    const cells = roads.flatMap((road) => road.cells);
    const axis = (first) => cells.filter((_, at) => at % 2 === first).map((cell) => cell * cellM * 10);
    this.#view.fit(boundsOf(axis(0), axis(1)));
    this.#legend.forEach((item, index) => (item.firstChild.style.background = KINDS[index].colour));
    this.#slider.oninput = () => this.#playhead.seek(this.#slider.valueAsNumber);
    this.#canvas.onkeydown = (event) => this.#press(event);
    this.element = el("div", { className: "player" }, this.#stage(), this.#controls());
    parent.replaceChildren(this.element);
    this.#keepRefilling();
    this.#animate(performance.now());
  }

  /** Goes to the newest frame, and keeps up with the run. */
  follow() {
    this.#playhead.following = this.#playhead.playing = true;
  }

  pause() {
    this.#playhead.playing = false;
  }

  #stage() {
    return el(
      "div",
      { className: "stage" },
      this.#canvas,
      el("ul", { className: "legend" }, this.#legend),
      el(
        "div",
        { className: "zoom" },
        button("+", () => this.#view.zoom(1.6), { "aria-label": "Zoom in" }),
        button("−", () => this.#view.zoom(1 / 1.6), { "aria-label": "Zoom out" }),
        button("⌂", () => this.#view.fit(), { "aria-label": "Show the whole map" }),
      ),
      this.#details.element,
      this.#notice,
      el("small", { className: "credit" }, this.#map.credit),
    );
  }

  #controls() {
    const speeds = [0.1, 0.25, 0.5, 1, 2, 5, 10].map((value) =>
      el("option", { value, selected: value === 1 }, `${value}×`),
    );
    const onchange = (event) => Object.assign(this.#playhead, { speed: Number(event.target.value), following: false });
    const speed = el("select", { onchange, "aria-label": "Speed" }, speeds);
    return el("div", { className: "controls" }, this.#play, speed, this.#slider, this.#clock, this.#now);
  }

  #toggle() {
    const playhead = this.#playhead;
    const atEnd = !playhead.running && playhead.seconds >= playhead.last;
    playhead.seek(atEnd ? 0 : playhead.seconds);
    playhead.playing = !playhead.playing;
  }

  #press(event) {
    const action = {
      " ": () => this.#toggle(),
      "+": () => this.#view.zoom(1.6),
      "-": () => this.#view.zoom(1 / 1.6),
      ArrowLeft: () => this.#view.pan(PAN_PX, 0),
      ArrowRight: () => this.#view.pan(-PAN_PX, 0),
      ArrowUp: () => this.#view.pan(0, PAN_PX),
      ArrowDown: () => this.#view.pan(0, -PAN_PX),
      Escape: () => this.#details.choose(null),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  #click(x, y) {
    if (this.onPlace) {
      this.onPlace(x / 10, y / 10);
      return;
    }
    const moment = this.#moment;
    let nearest = null;
    let nearestDm = Math.max(PICK_PX / this.#view.pxPerDm, 50);
    moment?.frame.ids.forEach((id, row) => {
      const distanceDm = Math.hypot(moment.x[row] - x, moment.y[row] - y);
      [nearest, nearestDm] = distanceDm < nearestDm ? [id, distanceDm] : [nearest, nearestDm];
    });
    this.#details.choose(nearest);
  }

  async #keepRefilling() {
    let detailed = null;
    for (let turn = 0; this.element.isConnected; turn++) {
      try {
        if (!document.hidden) {
          await this.#playhead.refill();
          if (detailed !== this.#details.vehicle || turn % DETAILS_EVERY === 0) {
            detailed = this.#details.vehicle;
            await this.#details.refill(this.#playhead.running);
          }
        }
        this.#trouble = "";
      } catch (failure) {
        this.#trouble = failure.message;
      }
      await pause(this.#trouble ? RETRY_PAUSE_MS : REQUEST_PAUSE_MS);
    }
  }

  #animate(beforeMs) {
    requestAnimationFrame((nowMs) => {
      if (this.element.isConnected) {
        this.#playhead.advance(Math.max(0, Math.min(0.5, (nowMs - beforeMs) / 1000)));
        this.#details.show(this.#playhead.seconds);
        this.#paint(nowMs);
        this.#showControls();
        this.#animate(nowMs);
      }
    });
  }

  #paint(nowMs) {
    const { seconds, version } = this.#playhead;
    const film = [seconds, version].join();
    const choices = [this.#view.version, this.#details.vehicle, this.#details.sender].join();
    // From far away a car needs long to move by a pixel, and there are many to paint.
    const restMs = Math.min(MOST_REST_MS, Math.max(LEAST_REST_MS, 1000 / (CAR_DM_PER_S * this.#view.pxPerDm)));
    if (choices === this.#painted.choices && (film === this.#painted.film || nowMs < this.#painted.atMs + restMs)) {
      return;
    }
    this.#painted = { film, choices, atMs: nowMs };
    this.#moment = this.#playhead.moment();
    if (this.#moment && !this.#view.hasHome()) {
      this.#view.fit(boundsOf(this.#moment.frame.x, this.#moment.frame.y));
    }
    this.#painter.paint(this.#moment, this.#details).forEach((count, index) => {
      const item = this.#legend[index];
      setText(item.children[1], formatNumber(count));
      item.hidden = count === 0 && !ALWAYS_IN_LEGEND.includes(KINDS[index].name);
    });
  }

  #showControls() {
    const { seconds, playing, following, running, first, last } = this.#playhead;
    setText(this.#play, playing ? "Pause" : "Play");
    Object.assign(this.#slider, { min: first ?? 0, max: last ?? 0, value: seconds });
    setText(this.#clock, `${formatNumber(seconds, 1)} / ${formatNumber(this.#map.durationSeconds, 1)} s`);
    this.#now.hidden = !running;
    this.#now.ariaPressed = String(following && playing);
    this.#canvas.classList.toggle("placing", this.onPlace !== null);
    const frame = this.#moment?.frame;
    const nothing = running ? "Waiting for the first frame…" : "This run has no frames.";
    const thinned = frame?.inView > frame?.ids.length ? "Not all vehicles are drawn. Zoom in to see them all." : "";
    setText(this.#notice, this.#trouble || (last === null && this.#playhead.asked ? nothing : thinned));
  }
}

/** Null for no places. */
function boundsOf(xs, ys) {
  const extreme = (values, choose) => values.reduce((one, other) => choose(one, other));
  return xs.length === 0
    ? null
    : [extreme(xs, Math.min), extreme(ys, Math.min), extreme(xs, Math.max), extreme(ys, Math.max)];
}
