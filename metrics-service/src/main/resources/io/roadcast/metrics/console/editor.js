import { get, post, request } from "./api.js";
import { button, el, setText } from "./dom.js";
import { troubleLine } from "./parts.js";

const DRAFT_KEY = "roadcast.draft";
const LINE_PX = 20;

/** Starts an experiment from an example, from the last draft, or from an earlier one's scenario. */
export async function showEditor(page, earlierRun) {
  const examples = await (await fetch("console/examples.json")).json();
  const text = el("textarea", { spellcheck: false, wrap: "off", "aria-label": "Scenario" });
  const gutter = el("pre", { className: "gutter", "aria-hidden": true });
  const marker = el("div", { className: "marker", hidden: true }, el("p", { role: "alert" }));
  const trouble = troubleLine();

  const changed = () => {
    const lines = text.value.split("\n").length + 3;
    text.style.height = `${lines * LINE_PX}px`;
    setText(gutter, Array.from({ length: lines - 3 }, (_, index) => index + 1).join("\n"));
    marker.hidden = true;
    sessionStorage.setItem(DRAFT_KEY, text.value);
  };
  const fill = (value) => {
    text.value = value;
    changed();
  };
  const load = async ({ file }) => fill(await (await fetch(`console/${file}`)).text());
  text.oninput = changed;

  const markFault = (message) => {
    const [, line, cause] = message.match(/^scenario, line (\d+)[^:]*: (.*)$/s) ?? [];
    if (line) {
      marker.style.top = `${(line - 1) * LINE_PX}px`;
      setText(marker.firstChild, cause);
      marker.hidden = false;
      marker.scrollIntoView({ block: "nearest" });
    }
    return Boolean(line);
  };
  const submit = async () => {
    start.disabled = true;
    try {
      const { id, warnings } = await post("experiments", text.value);
      sessionStorage.setItem(`roadcast.warnings.${id}`, JSON.stringify(warnings));
      location.hash = `#/experiments/${id}`;
    } catch (failure) {
      if (!markFault(failure.message)) {
        throw failure;
      }
    } finally {
      start.disabled = false;
    }
  };
  const start = button("Start", trouble.guard(submit), { className: "primary" });

  const choices = examples.map((example) =>
    button(
      [el("b", {}, example.title), el("small", {}, example.about)],
      trouble.guard(() => load(example)),
    ),
  );
  const useMap = (name) => fill(withMap(text.value, name));
  page.append(
    el("div", { className: "title" }, el("h1", {}, "New experiment"), start),
    trouble.element,
    el(
      "div",
      { className: "workbench" },
      el("aside", {}, el("h2", {}, "Examples"), choices, el("h2", {}, "Map"), await mapChooser(useMap, trouble.guard)),
      el("div", { className: "editor" }, gutter, text, marker),
    ),
  );
  if (earlierRun) {
    fill(await (await request(`runs/${earlierRun}/scenario`)).text());
  } else if (sessionStorage.getItem(DRAFT_KEY)) {
    fill(sessionStorage.getItem(DRAFT_KEY));
  } else {
    await load(examples[0]);
  }
}

async function mapChooser(useMap, guard) {
  const names = new Set((await get("assets?size=1000")).items.map((asset) => asset.name));
  const option = (name) => el("option", { value: name }, name);
  const known = el(
    "select",
    { "aria-label": "An uploaded map", hidden: names.size === 0 },
    el("option", { value: "" }, "Uploaded before…"),
    [...names].map(option),
  );
  known.onchange = () => known.value && useMap(known.value);
  const state = el("small", {}, "An OpenStreetMap file or a SUMO network");
  const picker = el("input", { type: "file", "aria-label": "Upload a map" });
  picker.onchange = guard(async () => {
    const [file] = picker.files;
    if (file) {
      setText(state, `Uploading ${file.name}…`);
      const { name } = await post(`assets?name=${encodeURIComponent(file.name)}`, file).finally(() =>
        setText(state, ""),
      );
      setText(state, `The scenario now uses ${name}.`);
      useMap(name);
    }
  });
  return [picker, state, known];
}

/** Replaces a scenario's whole map section. */
function withMap(scenario, name) {
  if (scenario.trimStart().startsWith("{")) {
    throw new Error(`Name the map in the scenario yourself, as in map: {file: ${JSON.stringify(name)}}`);
  }
  const line = `map: {file: ${JSON.stringify(name)}}\n`;
  const section = /^map\s*:.*\n(?:[ \t]+.*\n)*/im;
  const whole = `${scenario.trimEnd()}\n`;
  return section.test(whole) ? whole.replace(section, () => line) : whole + line;
}
