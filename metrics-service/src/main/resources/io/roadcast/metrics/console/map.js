import { get, post } from "./api.js";
import { button, el, formatNumber, setText } from "./dom.js";
import { isUnderWay, poll } from "./parts.js";
import { Player } from "./player.js";

/** What a click can drop, as in a scenario. */
const HAZARDS = {
  Speeder: (place) => ({ kind: "speeding", from: place }),
  "Slow vehicle": (place) => ({ kind: "slow", from: place, speed: ["5 km/h", "15 km/h"] }),
  Ambulance: (place) => ({ kind: "emergency", from: place }),
  Accident: (place) => ({ kind: "accident", at: place, reach: "300 m" }),
  "Regional alert": (place) => ({ kind: "regional", at: place, duration: "2 min" }),
};

/** @param current gives the run's latest state */
export async function showMap(content, current) {
  const path = `runs/${current().id}`;
  const map = await get(`${path}/map`);
  if (map.frameSeconds === 0) {
    const why = "Runs of a sweep, and very large ones, are not filmed. Start a copy of this one to watch it.";
    content.replaceChildren(el("p", { className: "empty" }, why));
    return;
  }
  const screen = el("div");
  const tools = el("div", { className: "tools" });
  const feed = el("span", { className: "feed" });
  content.replaceChildren(el("div", { className: "toolbar" }, tools, feed), screen);
  const player = new Player(screen, {
    map,
    running: isUnderWay(current()),
    frames: (wanted) => get(`${path}/frames?${queryOf(wanted)}`),
    vehicle: (id) => get(`${path}/vehicles/${id}`),
  });
  addTools(tools, player, path);
  poll(screen, async () => {
    const { status, live } = current();
    tools.hidden = status !== "running";
    player.onPlace = tools.hidden ? null : player.onPlace;
    if (live) {
      setText(feed, await get(`${path}/input`).then(describeFeed, () => ""));
    }
  });
}

function queryOf({ from, after, count, area }) {
  const parameters = { from: from?.toFixed(6), after, count, area: area?.map((edge) => (edge / 10).toFixed(1)) };
  return new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined));
}

function addTools(tools, player, path) {
  const answer = el("span", { className: "answer", role: "status" });
  const arm = (chosen) => {
    buttons.forEach((tool) => (tool.ariaPressed = String(tool.textContent === chosen)));
    player.onPlace = chosen ? (x, y) => drop(HAZARDS[chosen]([x, y].map((metres) => Number(metres.toFixed(1))))) : null;
    setText(answer, chosen ? "Now click a road." : "");
  };
  const drop = async (hazard) => {
    arm(null);
    try {
      const { name, startSeconds, warnings } = await post(`${path}/hazards`, JSON.stringify(hazard));
      setText(
        answer,
        `${name} starts at ${formatNumber(startSeconds, 1)} s${warnings.map((one) => `, but ${one}`).join("")}.`,
      );
      player.follow();
    } catch (failure) {
      setText(answer, failure.message);
    }
  };
  const buttons = Object.keys(HAZARDS).map((name) =>
    button(name, (event) => arm(event.currentTarget.ariaPressed === "true" ? null : name)),
  );
  tools.append("Drop a hazard:", ...buttons, answer);
}

function describeFeed({ reports, fedVehicles, behindSeconds }) {
  const { accepted, ...dropped } = reports;
  const words = (fate) => fate.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return [
    fedVehicles > 0 && `${formatNumber(fedVehicles)} real vehicles`,
    accepted > 0 && `${formatNumber(accepted)} reports`,
    ...Object.entries(dropped).map(([fate, count]) => count > 0 && `${formatNumber(count)} ${words(fate)}`),
    behindSeconds > 2 && `${formatNumber(behindSeconds)} s behind the clock`,
  ]
    .filter(Boolean)
    .join(" · ");
}
