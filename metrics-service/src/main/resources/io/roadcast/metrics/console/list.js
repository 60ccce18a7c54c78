import { get } from "./api.js";
import { button, el } from "./dom.js";
import { actionsOf, poll, redraw, row, statusOf, table, troubleLine } from "./parts.js";

const PAGE_SIZE = 25;

/** The experiments, newest first. */
export function showList(page, pageText = "0") {
  const number = Number(pageText);
  const chosen = new Set();
  const rowsById = new Map();
  const sheet = table(["Compare", "Name", "Status", "Runs", "Submitted", ""], []);
  const body = sheet.querySelector("tbody");
  const footer = el("p", { className: "pages" });
  const compare = button("Compare", () => (location.hash = `#/compare/${[...chosen]}`), { disabled: true });
  const trouble = troubleLine();
  const actions = troubleLine();
  const start = el("a", { className: "primary", href: "#/new" }, "New experiment");
  page.append(el("div", { className: "title" }, el("h1", {}, "Experiments"), compare, start));
  page.append(trouble.element, actions.element, sheet, footer);

  const choice = ({ id, name, status, runs }) => {
    const onchange = (event) => {
      chosen[event.target.checked ? "add" : "delete"](id);
      compare.disabled = chosen.size < 2;
    };
    const properties = { type: "checkbox", checked: chosen.has(id), onchange, "aria-label": `Compare ${name}` };
    return status === "finished" && runs.length === 1 && el("input", properties);
  };

  const update = (experiment) => {
    const line = rowsById.get(experiment.id) ?? row("", "", "", "", "", "");
    rowsById.set(experiment.id, line);
    const { id, name, status, progress, waitingFor, runs, createdAt } = experiment;
    const [tick, title, state, count, time, buttons] = line.children;
    redraw(tick, status, () => [choice(experiment)]);
    redraw(title, id, () => [
      el("a", { href: `#/experiments/${id}` }, name),
      runs[0].live && el("span", { className: "badge live" }, "live"),
    ]);
    redraw(state, [status, progress, waitingFor], () => [statusOf(experiment)]);
    redraw(count, runs.length, () => [String(runs.length)]);
    redraw(time, id, () => [new Date(createdAt).toLocaleString()]);
    redraw(buttons, status, () => actionsOf(experiment, actions.guard, () => chosen.delete(id)));
    return line;
  };

  const refresh = async () => {
    const { items, total } = await get(`experiments?size=${PAGE_SIZE}&page=${number}`);
    const lines = items.map(update);
    redraw(
      body,
      items.map((item) => item.id),
      () => lines,
    );
    sheet.hidden = items.length === 0;
    redraw(footer, total, () => [
      total === 0 && "There are none yet. Start one from an example.",
      number > 0 && el("a", { href: `#/page/${number - 1}` }, "← Newer"),
      (number + 1) * PAGE_SIZE < total && el("a", { href: `#/page/${number + 1}` }, "Older →"),
    ]);
  };
  poll(page, trouble.guard(refresh));
}
