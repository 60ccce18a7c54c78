/** A vehicle's marks. They are those of Picture.java. */
export const MARK = {
  equipped: 1,
  hazard: 2,
  fed: 4,
  roadside: 8,
  warned: 16,
  relaying: 32,
  incident: 64,
  wrecked: 128,
};

/** More vehicles in view than this are drawn smaller from afar, so that they do not hide the roads. */
const CROWD = 500;

/** How a vehicle is drawn: by the last of these whose mark it has. */
export const KINDS = [
  { mark: 0, name: "no radio", colour: "#5d6878", size: 1 },
  { mark: MARK.equipped, name: "not warned", colour: "#8fa3bf", size: 1 },
  { mark: MARK.fed, name: "real", colour: "#4cc3ff", size: 1.3 },
  { mark: MARK.roadside, name: "roadside unit", colour: "#ffffff", size: 2 },
  { mark: MARK.warned, name: "warned", colour: "#2ee59d", size: 1.3 },
  { mark: MARK.relaying, name: "relaying", colour: "#ffc53d", size: 2 },
  { mark: MARK.incident, name: "incident", colour: "#ff5a4f", size: 1.6 },
  { mark: MARK.wrecked, name: "wreck", colour: "#ff8a3d", size: 1.6 },
  { mark: MARK.hazard, name: "hazard", colour: "#ff4fd8", size: 2.4 },
];

const KIND_OF_MARKS = Array.from({ length: 256 }, (_, marks) =>
  KINDS.findLastIndex((kind) => kind.mark === 0 || marks & kind.mark),
);
const HAZARD_RGB = "255, 79, 216";
const PATH_PIECE_M = 20;
const RIPPLE_S = 0.8;
const FRESH_INCIDENT_S = 3;
const SHAPES_FROM_PX_PER_DM = 0.11;
const MAX_LABELS = 12;

/** Draws the map at one moment. */
export class Painter {
  #context;
  #view;
  #map;
  #roads = document.createElement("canvas");
  #roadsVersion = -1;

  constructor(canvas, view, map) {
    this.#context = canvas.getContext("2d", { alpha: false });
    this.#view = view;
    this.#map = map;
  }

  /** Returns how many vehicles of each of KINDS are in view. */
  paint(moment, selection) {
    const context = this.#context;
    this.#paintRoads();
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.lineCap = context.lineJoin = "round";
    let counts = KINDS.map(() => 0);
    if (moment) {
      moment.hazards.forEach((hazard) => this.#paintArea(hazard));
      this.#paintRipples(moment);
      this.#paintIncidents(moment);
      counts = this.#paintVehicles(moment);
      moment.hazards.forEach((hazard) => this.#paintHazard(hazard, moment.hazards.length <= MAX_LABELS));
      this.#paintSelection(moment, selection);
    }
    this.#paintScale();
    return counts;
  }

  #paintRoads() {
    const { canvas } = this.#context;
    const view = this.#view;
    if (this.#roadsVersion !== view.version) {
      this.#roadsVersion = view.version;
      this.#roads.width = canvas.width;
      this.#roads.height = canvas.height;
      const context = this.#roads.getContext("2d", { alpha: false });
      context.scale(devicePixelRatio, devicePixelRatio);
      context.fillStyle = "#11161d";
      context.fillRect(0, 0, view.width + 1, view.height + 1);
      context.lineCap = context.lineJoin = "round";
      const cellDm = this.#map.roads.cellM * 10;
      for (const major of [false, true]) {
        context.beginPath();
        for (const { cells } of this.#map.roads.roads.filter((road) => road.major === major)) {
          for (let at = 0; at < cells.length; at += 2) {
            context[at ? "lineTo" : "moveTo"](view.toX(cells[at] * cellDm), view.toY(cells[at + 1] * cellDm));
          }
        }
        context.strokeStyle = major ? "#2e3847" : "#242c38";
        context.lineWidth = Math.max(major ? 2.5 : 1.2, (major ? 200 : 100) * view.pxPerDm);
        context.stroke();
      }
    }
    this.#context.resetTransform();
    this.#context.drawImage(this.#roads, 0, 0);
  }

  #circle(x, y, radiusPx) {
    this.#context.beginPath();
    this.#context.arc(this.#view.toX(x), this.#view.toY(y), radiusPx, 0, 2 * Math.PI);
  }

  #stroke(style, widthPx, dashes = []) {
    this.#context.strokeStyle = style;
    this.#context.lineWidth = widthPx;
    this.#context.setLineDash(dashes);
    this.#context.stroke();
    this.#context.setLineDash([]);
  }

  #fill(style) {
    this.#context.fillStyle = style;
    this.#context.fill();
  }

  #paintArea(hazard) {
    const pxPerM = 10 * this.#view.pxPerDm;
    if (hazard.outerM > 0) {
      this.#circle(hazard.x, hazard.y, hazard.outerM * pxPerM);
      this.#fill(`rgba(${HAZARD_RGB}, 0.04)`);
      this.#stroke(`rgba(${HAZARD_RGB}, 0.6)`, 1.2, [6, 6]);
    }
    if (hazard.innerM > 0) {
      this.#circle(hazard.x, hazard.y, hazard.innerM * pxPerM);
      this.#fill(`rgba(${HAZARD_RGB}, 0.16)`);
      this.#stroke(`rgba(${HAZARD_RGB}, 0.7)`, 1.2);
    }
    const lastPoint = hazard.path.length / 2 - 1;
    const from = Math.min(lastPoint, hazard.passedM / PATH_PIECE_M);
    const to = Math.min(lastPoint, from + (this.#map.extentSeconds * hazard.approachMps) / PATH_PIECE_M);
    if (to > from) {
      this.#context.beginPath();
      for (let point = from; ; point = Math.min(to, Math.floor(point) + 1)) {
        const before = Math.min(lastPoint - 1, Math.floor(point));
        const along = (axis) => {
          const start = hazard.path[2 * before + axis];
          return start + (hazard.path[2 * before + 2 + axis] - start) * (point - before);
        };
        this.#context.lineTo(this.#view.toX(along(0)), this.#view.toY(along(1)));
        if (point === to) {
          break;
        }
      }
      this.#stroke(`rgba(${HAZARD_RGB}, 0.24)`, Math.max(8, 28 * pxPerM));
    }
  }

  #paintRipples({ seconds, frames }) {
    const rangePx = Math.max(6, this.#map.rangeM * 10 * this.#view.pxPerDm);
    for (const frame of frames) {
      const { flashes } = frame;
      // Many at once would hide the vehicles.
      const strength = Math.min(1, Math.sqrt(60 / flashes.length));
      for (let at = 0; at < flashes.length; at += 4) {
        const age = (seconds - frame.seconds + flashes[at] / 1000) / RIPPLE_S;
        if (age >= 0 && age < 1) {
          const warning = flashes[at + 3] === 1;
          this.#circle(flashes[at + 1], flashes[at + 2], rangePx * Math.sqrt(age));
          this.#stroke(
            warning ? `rgba(255, 197, 61, ${0.9 * (1 - age)})` : `rgba(143, 163, 191, ${0.35 * strength * (1 - age)})`,
            warning ? 1.6 : 1,
          );
        }
      }
    }
  }

  #paintVehicles({ frame, x, y }) {
    const view = this.#view;
    const rows = KINDS.map(() => []);
    for (let row = 0; row < x.length; row++) {
      const px = view.toX(x[row]);
      const py = view.toY(y[row]);
      if (px > -10 && py > -10 && px < view.width + 10 && py < view.height + 10) {
        rows[KIND_OF_MARKS[frame.marks[row]]].push(row);
      }
    }
    const context = this.#context;
    const shapes = view.pxPerDm >= SHAPES_FROM_PX_PER_DM;
    const crowded = rows.reduce((sum, some) => sum + some.length, 0) > CROWD;
    const dotPx = crowded ? Math.max(1.5, Math.min(3, 34 * view.pxPerDm)) : 3;
    KINDS.forEach((kind, index) => {
      context.fillStyle = kind.colour;
      const side = kind.size * dotPx;
      for (const row of rows[index]) {
        const px = view.toX(x[row]);
        const py = view.toY(y[row]);
        if (shapes && !(frame.marks[row] & MARK.roadside)) {
          this.#paintCar(px, py, frame.headings[row], Math.max(view.pxPerDm, 0.1 * kind.size));
        } else {
          context.fillRect(px - side / 2, py - side / 2, side, side);
        }
      }
    });
    return rows.map((some) => some.length);
  }

  /** With its nose at the place. */
  #paintCar(px, py, headingDeg, pxPerDm) {
    const context = this.#context;
    const east = Math.sin((headingDeg * Math.PI) / 180) * pxPerDm;
    const south = -Math.cos((headingDeg * Math.PI) / 180) * pxPerDm;
    const corner = (back, right) => context.lineTo(px - east * back - south * right, py - south * back + east * right);
    context.beginPath();
    corner(0, 0);
    corner(11, 10);
    corner(45, 10);
    corner(45, -10);
    corner(11, -10);
    context.fill();
  }

  /** Old ones fade, or they would hide the vehicles. */
  #paintIncidents({ seconds, incidents }) {
    const context = this.#context;
    for (const fresh of [false, true]) {
      const arm = fresh ? 4 : 2.5;
      context.beginPath();
      for (const incident of incidents) {
        if (incident.seconds <= seconds && seconds - incident.seconds < FRESH_INCIDENT_S === fresh) {
          const px = this.#view.toX(incident.x);
          const py = this.#view.toY(incident.y);
          for (const slope of [-arm, arm]) {
            context.moveTo(px - arm, py - slope);
            context.lineTo(px + arm, py + slope);
          }
        }
      }
      this.#stroke(`rgba(255, 90, 79, ${fresh ? 1 : 0.55})`, fresh ? 1.8 : 1);
    }
  }

  #paintHazard(hazard, labelled) {
    this.#circle(hazard.x, hazard.y, 7);
    this.#stroke(`rgb(${HAZARD_RGB})`, 2);
    if (labelled) {
      this.#write(hazard.name, this.#view.toX(hazard.x) + 13, this.#view.toY(hazard.y) + 4, "#ffd0f4");
    }
  }

  #paintSelection({ rowOf, x, y }, { vehicle, sender }) {
    const own = rowOf(vehicle);
    const senders = rowOf(sender);
    if (own >= 0) {
      this.#circle(x[own], y[own], 11);
      this.#stroke("#ffffff", 2);
    }
    if (own >= 0 && senders >= 0) {
      this.#circle(x[senders], y[senders], 8);
      this.#context.moveTo(this.#view.toX(x[senders]), this.#view.toY(y[senders]));
      this.#context.lineTo(this.#view.toX(x[own]), this.#view.toY(y[own]));
      this.#stroke("#ffffff", 1.2, [3, 4]);
    }
  }

  #paintScale() {
    const { height, pxPerDm } = this.#view;
    const mostM = 12 / pxPerDm;
    const power = 10 ** Math.floor(Math.log10(mostM));
    const metres = power * [5, 2, 1].find((factor) => factor * power <= mostM);
    this.#context.beginPath();
    this.#context.moveTo(16, height - 16);
    this.#context.lineTo(16 + metres * 10 * pxPerDm, height - 16);
    this.#stroke("#c9d3e0", 2);
    this.#write(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 16, height - 24, "#c9d3e0");
  }

  #write(text, px, py, colour) {
    const context = this.#context;
    context.font = "12px system-ui, sans-serif";
    context.strokeStyle = "#11161d";
    context.lineWidth = 4;
    context.strokeText(text, px, py);
    context.fillStyle = colour;
    context.fillText(text, px, py);
  }
}
