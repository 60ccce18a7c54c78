/** Frames are kept this far back, for the frames that are still seen to spread. */
const KEPT_S = 1.5;
const MARGIN = 1.3;
const MAX_COUNT = 20;
/** When following a run, it stays this much of the wall clock behind the newest frame, so that movement is smooth. */
const CUSHION_S = 0.25;

/** The time that the player shows, and the frames around it. It asks its source only for what is in view. */
export class Playhead {
  seconds = 0;
  speed = 1;
  playing = true;
  following = false;
  running = false;
  first = null;
  last = null;
  /** Whether its source has answered yet. */
  asked = false;
  /** Grows whenever frames arrive. */
  version = 0;
  #source;
  #view;
  #frames = [];
  #incidents = [];
  #area = null;
  #pace = 1;
  #lastGrewMs = null;

  constructor(source, view) {
    this.#source = source;
    this.#view = view;
    this.following = this.running = source.running;
  }

  seek(seconds) {
    this.seconds = Math.max(this.first ?? 0, Math.min(this.last ?? 0, seconds));
    this.following = false;
  }

  /** Makes at most one request. */
  async refill() {
    const end = this.#frames.at(-1)?.seconds;
    const rate = this.following ? this.#pace : this.speed;
    if (this.following && this.last - this.seconds > Math.max(3, 2 * rate)) {
      this.seconds = this.last;
    }
    if (!this.#holds(this.seconds) || !this.#suitsView()) {
      const area = this.#view.hasHome() ? this.#view.area(MARGIN) : null;
      const from = this.following && this.last === null ? null : this.seconds;
      const answer = this.#note(await this.#source.frames({ from, count: 3, area }));
      this.#frames = answer.frames.map(decoded);
      this.#area = area;
      this.seconds = from === null ? (this.last ?? 0) : Math.max(this.seconds, this.first ?? 0);
    } else if (end < this.seconds + (this.playing ? 1.5 * rate : 0) + 1 && (this.running || end < this.last)) {
      const count = Math.min(MAX_COUNT, Math.ceil(3 * rate + 2));
      const answer = this.#note(await this.#source.frames({ after: end, count, area: this.#area }));
      this.#frames.push(...answer.frames.map(decoded));
    } else if (this.running) {
      this.#note(await this.#source.frames({ count: 0 }));
    }
  }

  #holds(seconds) {
    return this.#frames.length > 0 && this.#frames[0].seconds <= seconds && seconds <= this.#frames.at(-1).seconds;
  }

  #suitsView() {
    const within = (inner, outer) => inner.every((edge, at) => (at < 2 ? edge >= outer[at] : edge <= outer[at]));
    return this.#area
      ? within(this.#view.area(), this.#area) && within(this.#area, this.#view.area(2 * MARGIN))
      : !this.#view.hasHome();
  }

  #note(answer) {
    const nowMs = performance.now();
    if (answer.lastSeconds > this.last) {
      if (this.#lastGrewMs !== null) {
        const wallS = (nowMs - this.#lastGrewMs) / 1000;
        this.#pace += ((answer.lastSeconds - this.last) / wallS - this.#pace) * Math.min(1, wallS / 2);
      }
      this.#lastGrewMs = nowMs;
    }
    this.asked = true;
    this.first = answer.firstSeconds;
    this.last = answer.lastSeconds;
    this.running = answer.status === "running" || answer.status === "queued";
    if (answer.frames.length > 0) {
      this.#incidents = answer.incidents;
      this.version++;
    }
    return answer;
  }

  /** Lets some time on the wall clock pass. It waits for frames that have not come yet. */
  advance(wallS) {
    if (this.playing && this.#holds(this.seconds)) {
      const surplusS = this.last - this.seconds - CUSHION_S * this.#pace;
      const rate = this.following ? Math.max(this.#pace / 4, this.#pace + 1.5 * surplusS) : this.speed;
      this.seconds = Math.min(this.#frames.at(-1).seconds, this.seconds + rate * wallS);
      if (!this.running && this.seconds >= this.last) {
        this.playing = this.following = false;
      }
    }
    while (this.#frames.length > 2 && this.#frames[1].seconds < this.seconds - KEPT_S) {
      this.#frames.shift();
    }
  }

  /** Where everything is now, between two frames. Until the right ones have come, it is the nearest that is at hand. */
  moment() {
    const frames = this.#frames;
    if (frames.length === 0) {
      return null;
    }
    const index = Math.max(
      0,
      frames.findLastIndex((frame) => frame.seconds <= this.seconds),
    );
    const frame = frames[index];
    const next = frames[index + 1] ?? frame;
    const share = next === frame ? 0 : Math.max(0, (this.seconds - frame.seconds) / (next.seconds - frame.seconds));
    const x = Float64Array.from(frame.x);
    const y = Float64Array.from(frame.y);
    for (let row = 0, later = 0; row < x.length; row++) {
      while (next.ids[later] < frame.ids[row]) {
        later++;
      }
      if (next.ids[later] === frame.ids[row]) {
        x[row] += (next.x[later] - x[row]) * share;
        y[row] += (next.y[later] - y[row]) * share;
      }
    }
    const hazards = frame.hazards.map((hazard) => {
      const then = next.hazards.find((other) => other.id === hazard.id) ?? hazard;
      const [east, north] = [(then.x - hazard.x) * share, (then.y - hazard.y) * share];
      const passedM = (hazard.kind === "slow" ? 0 : Math.hypot(east, north)) / 10;
      return { ...hazard, x: hazard.x + east, y: hazard.y + north, passedM };
    });
    const rowOf = (id) => (id === null ? -1 : frame.ids.indexOf(id));
    return { seconds: this.seconds, frames, frame, x, y, hazards, rowOf, incidents: this.#incidents };
  }
}

function decoded(frame) {
  let id = 0;
  return { ...frame, ids: frame.ids.map((difference) => (id += difference)) };
}
