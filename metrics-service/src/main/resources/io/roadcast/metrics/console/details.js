import { button, el, formatNumber } from "./dom.js";

const MAX_SHOWN = 8;

/** The card of the chosen vehicle: when, and through whom, it was warned. */
export class Details {
  element = el("aside", { className: "details", hidden: true });
  vehicle = null;
  /** Whose frame brought its latest warning. */
  sender = null;
  #source;
  #story = null;
  #shown = "";

  constructor(source) {
    this.#source = source;
  }

  choose(vehicle) {
    this.vehicle = vehicle;
    this.sender = this.#story = null;
    this.element.hidden = true;
  }

  /** A run that is under way may have more to tell each time. */
  async refill(running) {
    const { vehicle } = this;
    if (vehicle !== null && (running || !this.#story)) {
      const story = await this.#source.vehicle(vehicle);
      this.#story = vehicle === this.vehicle ? story : null;
    }
  }

  show(seconds) {
    if (!this.#story) {
      return;
    }
    const past = this.#story.happenings.filter((happening) => happening.seconds <= seconds);
    const state = `${this.vehicle} ${this.#story.name} ${past.length}`;
    if (state === this.#shown && !this.element.hidden) {
      return;
    }
    this.#shown = state;
    this.sender = past.findLast((happening) => happening.what === "warned")?.sender ?? null;
    this.element.replaceChildren(
      button("×", () => this.choose(null), { className: "close", "aria-label": "Close" }),
      el("h3", {}, "Vehicle ", this.#story.name),
      past.length === 0
        ? el("p", {}, "Not warned so far.")
        : el(
            "ol",
            {},
            past.slice(-MAX_SHOWN).map((happening) => this.#line(happening)),
          ),
    );
    this.element.hidden = false;
  }

  #line({ seconds, what, hazard, sender, senderName, hops }) {
    const words = {
      warned: [
        `Warned of ${hazard} through `,
        button(senderName, () => this.choose(sender), { className: "link" }),
        hops === 1 ? ", first-hand" : `, after ${hops} hops`,
      ],
      notified: [`Had to know of ${hazard}, and did`],
      incident: [`Incident: had to know of ${hazard}, and did not`],
    };
    return el("li", { className: what }, el("time", {}, `${formatNumber(seconds, 3)} s`), el("span", {}, words[what]));
  }
}
