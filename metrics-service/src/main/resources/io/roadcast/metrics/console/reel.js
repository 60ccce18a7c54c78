import { el } from "./dom.js";
import { Player } from "./player.js";

/** Plays the film that a report carries, as Reel.java has packed it. */
async function playReel(parent, packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { map, frames, incidents, happenings, names, whole } = await new Response(text).json();
  const player = new Player(parent, {
    map,
    running: false,
    frames: ({ from, after, count }) => {
      const start = frames.findLastIndex((frame) => frame.seconds <= (from ?? after));
      const index = after === undefined ? Math.max(0, start) : start + 1;
      const [firstSeconds, lastSeconds] = [frames[0].seconds, frames.at(-1).seconds];
      return { status: "finished", firstSeconds, lastSeconds, frames: frames.slice(index, index + count), incidents };
    },
    vehicle: (id) => ({
      name: names[id] ?? String(id),
      happenings: (happenings[id] ?? []).toSorted((one, other) => one.seconds - other.seconds),
    }),
  });
  player.pause();
  if (!whole) {
    parent.append(el("p", { className: "note" }, "Only the earlier warnings and incidents fit in this page."));
  }
}

playReel(document.getElementById("replay"), document.getElementById("film").textContent);
