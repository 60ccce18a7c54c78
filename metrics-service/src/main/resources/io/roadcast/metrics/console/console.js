import { get, token } from "./api.js";
import { showComparison } from "./comparison.js";
import { el } from "./dom.js";
import { showEditor } from "./editor.js";
import { showExperiment } from "./experiment.js";
import { showList } from "./list.js";
import { troubleLine } from "./parts.js";

const ID = "[0-9a-f-]{36}";
const ROUTES = [
  [new RegExp(`^#/new(?:/(${ID}))?$`), showEditor],
  [new RegExp(`^#/experiments/(${ID})(?:/(map|results|runs))?(?:/(${ID}))?$`), showExperiment],
  [new RegExp(`^#/compare/(${ID}(?:,${ID})*)$`), showComparison],
  [/(?:^#\/page\/(\d+)$)?/, showList],
];

const { needsToken } = await (await fetch("console/access.json")).json();

/** Each view has an element of its own, and stops when that leaves the page. */
function show(view, ...parameters) {
  const page = el("div", { className: "page" });
  const trouble = troubleLine();
  document.querySelector("main").replaceChildren(trouble.element, page);
  document.title = "Roadcast";
  trouble.guard(view)(page, ...parameters);
}

function route() {
  if (needsToken && !token.get()) {
    show(askForToken);
  } else {
    const [pattern, view] = ROUTES.find(([candidate]) => candidate.test(location.hash));
    show(view, ...location.hash.match(pattern).slice(1));
  }
}

function askForToken(page) {
  const field = el("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
  const trouble = troubleLine();
  const submit = trouble.guard(async () => {
    token.set(field.value.trim());
    await get("experiments?size=1");
    route();
  });
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  page.append(
    el(
      "form",
      { className: "token", onsubmit },
      el("h1", {}, "This server needs its token"),
      el("label", {}, "The value of ROADCAST_API_TOKEN", field),
      trouble.element,
      el("button", { className: "primary" }, "Continue"),
    ),
  );
  field.focus();
}

addEventListener("hashchange", route);
addEventListener("tokenrefused", () => document.querySelector("form.token") || show(askForToken));
route();
