import { post, request } from "./api.js";
import { button, el, pause, setText } from "./dom.js";

const POLL_MS = 1000;

/** A line for what has gone wrong. `guard` wraps an action, so that its failure shows there. */
export function troubleLine() {
  const element = el("p", { className: "trouble", role: "alert" });
  const guard =
    (action) =>
    async (...parameters) => {
      try {
        await action(...parameters);
        setText(element, "");
      } catch (failure) {
        setText(element, failure.message);
      }
    };
  return { element, guard };
}

/** Repeats an action for as long as an element is on the page. */
export async function poll(element, action) {
  for (let first = true; element.isConnected; first = false) {
    if (first || !document.hidden) {
      await action();
    }
    await pause(POLL_MS);
  }
}

/** Replaces an element's content only if what it shows has changed, so that focus and clicks are not lost. */
export function redraw(element, state, children) {
  const text = JSON.stringify(state);
  if (element.dataset.shows !== text) {
    element.dataset.shows = text;
    element.replaceChildren(...children().flat().filter(Boolean));
  }
}

export function isUnderWay({ status }) {
  return status === "queued" || status === "running";
}

export function statusOf({ status, progress, waitingFor, error }) {
  return el(
    "span",
    { className: "state" },
    el("span", { className: `badge ${status}` }, status),
    status === "running" && el("progress", { value: progress, title: `${Math.floor(progress * 100)}%` }),
    waitingFor && el("small", {}, `waiting for ${waitingFor}`),
    error && el("small", { className: "cause" }, error),
  );
}

export function actionsOf(experiment, guard, onDeleted) {
  const path = `experiments/${experiment.id}`;
  const remove = async () => {
    if (confirm(`Delete “${experiment.name}” and its results?`)) {
      await request(path, { method: "DELETE" });
      onDeleted();
    }
  };
  const cancel = guard(() => post(`${path}/cancel`));
  const resume = guard(() => post(`${path}/resume`));
  return isUnderWay(experiment)
    ? [button("Cancel", cancel)]
    : [experiment.status !== "finished" && button("Run again", resume), button("Delete", guard(remove))];
}

export function table(headings, rows) {
  const head = el("tr", {}, ...headings.map((heading) => el("th", { scope: "col" }, heading)));
  return el("div", { className: "sheet" }, el("table", {}, el("thead", {}, head), el("tbody", {}, rows)));
}

export function row(...cells) {
  return el("tr", {}, ...cells.map((cell) => el("td", {}, cell)));
}
