import { download, get, request } from "./api.js";
import { button, el } from "./dom.js";
import { showMap } from "./map.js";
import { actionsOf, isUnderWay, poll, redraw, row, statusOf, table, troubleLine } from "./parts.js";

const RUN_FILES = ["summary.json", "outcomes.csv", "delivery.csv", "distributions.csv", "report.html"];
const SWEEP_FILES = ["sweep.csv", "differences.csv", "runs.csv", "report.html", "scenario.yaml"];

/** One experiment, or one run of a sweep. */
export async function showExperiment(page, id, chosenTab, runId) {
  let experiment = await get(`experiments/${id}`);
  const wholeSweep = experiment.sweep && !runId;
  const subject = () =>
    wholeSweep ? experiment : (experiment.runs.find((run) => run.id === runId) ?? experiment.runs[0]);
  const tab = chosenTab ?? (wholeSweep ? (isUnderWay(experiment) ? "runs" : "results") : "map");
  const tabs = (wholeSweep ? ["Results", "Runs"] : ["Map", "Results"]).map((name) => {
    const href = ["#/experiments", id, name.toLowerCase(), runId].filter(Boolean).join("/");
    return el("a", { href, "aria-current": name.toLowerCase() === tab }, name);
  });
  const state = el("span");
  const actions = el("span", { className: "actions" });
  const content = el("div");
  const trouble = troubleLine();
  const acting = troubleLine();
  const warnings = JSON.parse(sessionStorage.getItem(`roadcast.warnings.${id}`) ?? "[]");
  document.title = `${experiment.name} · Roadcast`;
  page.append(
    el(
      "div",
      { className: "title" },
      el("h1", {}, runId ? el("a", { href: `#/experiments/${id}/runs` }, experiment.name) : experiment.name),
      runId && el("span", {}, labelOf(subject())),
      state,
      warnings.length > 0 && cautions(warnings),
      el("nav", { className: "tabs" }, tabs),
      actions,
    ),
    trouble.element,
    acting.element,
    content,
  );

  let shown = null;
  const refresh = async () => {
    experiment = await get(`experiments/${id}`);
    const now = subject();
    redraw(state, [now.status, now.progress, now.waitingFor], () => [statusOf(now)]);
    redraw(actions, [experiment.status, now.id], () => [
      !wholeSweep && el("a", { href: `#/new/${now.id}` }, "Edit a copy"),
      actionsOf(experiment, acting.guard, () => (location.hash = "#/")),
    ]);
    if (tab === "runs") {
      redraw(content, experiment.runs, () => [runsOf(experiment)]);
    } else if (tab === "map" && shown !== now.id) {
      await showMap(content, subject);
      shown = now.id;
    } else if (tab === "results" && shown !== now.status) {
      await showResults(content, now, wholeSweep, acting.guard);
      shown = now.status;
    }
  };
  poll(page, trouble.guard(refresh));
}

function cautions(warnings) {
  const lines = warnings.map((warning) => el("li", {}, warning));
  const summary = el("summary", {}, warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`);
  return el("details", { className: "cautions" }, summary, el("ul", {}, lines));
}

function labelOf({ point, seed }) {
  return [...Object.entries(point).map(([key, label]) => `${key} = ${label}`), `seed ${seed}`].join(", ");
}

function runsOf({ id, runs }) {
  const link = (run) => el("a", { href: `#/experiments/${id}/results/${run.id}` }, labelOf(run));
  return table(
    ["Run", "Status"],
    runs.map((run) => row(link(run), statusOf(run))),
  );
}

async function showResults(content, subject, wholeSweep, guard) {
  const path = `${wholeSweep ? "experiments" : "runs"}/${subject.id}`;
  const ready = wholeSweep ? !isUnderWay(subject) : subject.status === "finished";
  const offer = (name, route) =>
    button(
      name,
      guard(() => download(`${path}/${route}`, name)),
    );
  const files = el(
    "p",
    { className: "files" },
    ready && (wholeSweep ? SWEEP_FILES : RUN_FILES).map((name) => offer(name, `files/${name}`)),
    !wholeSweep && offer("repeat.zip", "repeat.zip"),
  );
  if (!ready) {
    const why = isUnderWay(subject)
      ? "The results appear here when it has finished."
      : "It did not finish, so it has no results.";
    content.replaceChildren(el("p", { className: "empty" }, why), files);
    return;
  }
  // A frame cannot send the token itself. The sandbox keeps the report away from it.
  const src = URL.createObjectURL(await (await request(`${path}/files/report.html`)).blob());
  addEventListener("hashchange", () => URL.revokeObjectURL(src), { once: true });
  content.replaceChildren(files, el("iframe", { sandbox: "allow-scripts allow-downloads", title: "Report", src }));
}
