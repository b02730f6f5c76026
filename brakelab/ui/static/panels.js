// The panels that only show things: what can be opened, the model in words, and the result.
import { button, byId, el, fill } from "./dom.js";

export function showStart({ files, folder, components, cases }, open, upload, canClose) {
  const choices = (title, entries, key) => el("div", {}, el("h2", {}, title), el("div", { className: "list" },
    entries.map(({ name, about }) => button([name, about && el("span", { className: "quiet" }, about)], () => open({ [key]: name }))),
    !entries.length && el("p", { className: "quiet" }, "None yet."),
  ));
  const picker = el("input", { type: "file", accept: ".step,.stp,.toml", onchange: ({ target }) => upload(target.files[0]) });
  fill(
    byId("start"),
    el("label", { className: "drop" }, "Drop a STEP file or a case file here, or click to choose one", picker),
    el("p", { className: "error", role: "alert" }),
    el("div", { className: "choices" },
      choices(`Files in ${folder}`, files.map((name) => ({ name })), "file"), choices("Components", components, "component"), choices("Cases", cases, "case")),
    canClose && el("p", {}, button("Close", () => byId("start").close())),
  ).showModal();
}

const warnings = (sentences = []) => sentences.map((text) => el("p", { className: "warning" }, text));

export function showReview({ key = [], totals, warnings: doubts }) {
  const lines = key.map(({ label, color }) => el("p", {}, el("span", { className: "swatch", style: { background: color } }), label));
  fill(byId("review"), warnings(doubts), lines, totals && el("p", {}, totals));
}

function table(heading, columns, rows, decorate = () => ({})) {
  const cells = (row) => row.slice(0, columns.length).map((text) => el("td", {}, text));
  return rows.length > 0 && [
    el("h2", {}, heading),
    el("table", {}, el("tr", {}, columns.map((text) => el("th", {}, text))), rows.map((row) => el("tr", decorate(row), cells(row)))),
  ];
}

// `doubt` says why this result is not that of the case as it stands.
export function showResult(result, doubt) {
  if (!result) return fill(byId("result"), el("p", { className: "quiet" }, "Press Run to solve and check the case."));
  const status = result.passed ? "passed" : "failed";
  const verdict = [el("strong", {}, doubt ? `Earlier run, ${status}` : status.toUpperCase()), `: ${result.verdict}.`, el("br"), result.governing];
  fill(byId("result"), doubt && warnings([doubt]), el(
    "div",
    { className: doubt ? "stale" : "" },
    el("p", { className: `verdict ${status}` }, verdict),
    el("p", {}, el("a", { href: `results/${result.report}?of=${result.fingerprint}`, target: "_blank", rel: "noopener" }, "Open the report")),
    warnings(result.warnings),
    table("Margins", ["", "demand", "capacity", "unit", "margin"], result.margins, (row) => ({ className: row[4].startsWith("-") ? "failed" : "" })),
    table("Checks", ["", "error", "tolerance", "status"], result.checks, (row) => ({ className: row[3] === "passed" ? "" : row[3], title: row[4] })),
    table("Values", ["", "value", "unit", "mesh error"], result.values),
    result.charts.map(([alt, name]) => el("img", { alt, src: `results/${name}?of=${result.fingerprint}` })),
  ));
}
