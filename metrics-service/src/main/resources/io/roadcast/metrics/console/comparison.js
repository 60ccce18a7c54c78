import { get } from "./api.js";
import { el, formatNumber } from "./dom.js";
import { row, table } from "./parts.js";

const share = (part, whole) => (whole > 0 ? (100 * part) / whole : null);
const scaled = (value, factor) => (value === null || value === undefined ? null : value * factor);

/** Each has a title, its decimals, and how it follows from a summary. */
const FIGURES = [
  ["Vehicles", 0, (run) => run.vehicles],
  ["Simulated time, s", 0, (run) => run.simulatedSeconds],
  ["Drivers who had to know", 0, (run) => run.notified + run.incidents],
  ["Warned in time, %", 1, (run) => share(run.notified, run.notified + run.incidents)],
  ["Incidents", 0, (run) => run.incidents],
  ["Collisions", 0, (run) => run.collisions],
  ["Median delay of the first warning, ms", 1, (run) => scaled(run.distributions.firstWarningDelayUs?.p50, 1e-3)],
  ["Warnings per hazard", 2, (run) => run.warningsPerHazard],
  ["Frames sent", 0, (run) => run.framesSent],
  ["Bytes sent", 0, (run) => run.bytesSent],
  ["Delivered in range, %", 1, (run) => share(run.channel.received, run.channel.inRange)],
  ["Channel busy, %", 2, (run) => scaled(run.channel.busyRatio, 100)],
];

/** Single runs side by side. */
export async function showComparison(page, ids) {
  const experiments = await Promise.all(ids.split(",").map((id) => get(`experiments/${id}`)));
  const summaries = await Promise.all(experiments.map(({ runs }) => get(`runs/${runs[0].id}/summary`)));
  const headings = experiments.map(({ id, name, runs: [{ protocol, seed }] }) => [
    el("a", { href: `#/experiments/${id}/results` }, name),
    el("small", {}, `${protocol}, seed ${seed}`),
  ]);
  const rows = FIGURES.map(([title, decimals, read]) => {
    const values = summaries.map(read);
    const max = Math.max(...values) || 1;
    const cell = (value) =>
      value === null ? "–" : [el("span", {}, formatNumber(value, decimals)), el("meter", { max, value })];
    return values.some((value) => value !== null) && row(title, ...values.map(cell));
  });
  page.append(
    el("div", { className: "title" }, el("h1", {}, "Comparison")),
    el("div", { className: "comparison" }, table(["", ...headings], rows)),
    el("p", { className: "hint" }, "Each column is one seed. To tell a difference from chance, run a sweep."),
  );
}
