// Ties the page to the server, which holds the case file. The page keeps nothing that a reload would lose.
import { actionsFor } from "./actions.js";
import { ask, latest, upload } from "./api.js";
import { button, byId, el, fill, sentence } from "./dom.js";
import { Form } from "./form.js";
import { showResult, showReview, showStart } from "./panels.js";
import { Stage } from "./stage.js";

const POLL_MILLISECONDS = 400, WATCH_MILLISECONDS = 2000, TYPING_MILLISECONDS = 700;
const editor = document.querySelector("textarea"), tabs = [...document.querySelectorAll("[data-tab]")];
let state = {}, review = {}, result = null, shapeStamp = "", tab = "model", refusal = null;
let queue = Promise.resolve(), isPressed = false, unsent = 0, typing = null, isTextUnsent = false, lastRegions = {};

export const stage = new Stage(showActions, complain);
const form = new Form(byId("form"), await ask("catalogue"), change, (region) => stage.part.point(review.regions?.[region]));

function notify(text, isError = false) {
  Object.assign(byId("notice"), { textContent: text, hidden: !text, className: isError ? "error" : "" });
}

function complain(fault) {
  if (fault instanceof Error) {
    notify(`The page has gone wrong (${fault.message}). Reload it; nothing is lost.`, true);
    throw fault;
  }
  if (byId("start").open) byId("start").querySelector(".error").textContent = sentence(fault);
  else notify(sentence(fault), true);
}

// Requests that change the case go one after another, so that Run comes after the field that was just left.
function inTurn(work) {
  const done = queue.then(work).catch(async (fault) => {
    complain(fault);
    await ask("state").then(take, () => {});
    refresh();
  });
  queue = done.catch(() => {});
  return done;
}

async function send(request, parameters = {}) {
  const answer = await ask(request, { revision: state.revision, ...parameters });
  notify("");
  take(answer);
}

function change(changes, note = "") {
  unsent++;
  return inTurn(async () => {
    try {
      await send("change", { changes });
      notify(note);
    } catch (fault) {
      refusal = fault.key ? fault : null;
      throw fault;
    } finally {
      unsent--;
      showForm();
    }
  });
}

function take(next) {
  const before = state;
  state = next;
  if (next.revision !== before.revision) {
    review = { ...review, stamp: next.text === before.text ? review.stamp : "pending" };
    refusal = null;
    if (next.note) notify(next.note);
    if (!isTextUnsent) editor.value = next.text ?? "";
    if (next.name !== before.name) byId("name").value = next.name?.split("/").at(-1) ?? "";
    showForm();
    refresh();
  }
  if (next.result !== before.result) loadResult(Boolean(before.run?.isRunning));
  if (next.partDate !== before.partDate || (before.run?.isRunning && !next.run?.isRunning)) refresh();
  if (next.run?.isRunning) poll();
  showHeader();
  showVerdict();
}

const poll = latest(async () => {
  await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  await inTurn(async () => take(await ask("state")));
});

function showHeader() {
  const isRunning = Boolean(state.run?.isRunning), isOpen = Boolean(state.name);
  const usable = { save: isOpen, name: isOpen, undo: state.canUndo, redo: state.canRedo, run: isOpen && !isRunning, open: !isRunning };
  for (const [id, isUsable] of Object.entries(usable)) byId(id).disabled = !isUsable;
  Object.assign(byId("failure"), { hidden: !state.run?.failure, textContent: `The last run failed: ${state.run?.failure}` });
  byId("cancel").hidden = !isRunning;
  byId("progress").textContent = isRunning ? `${state.run.progress[0] ?? "Starting"}…` : "";
  byId("saved").textContent = isOpen ? (state.isSaved ? "saved" : "not saved") : "";
  document.title = isOpen ? `${state.name} – brakelab` : "brakelab";
}

function showForm() {
  if (unsent) return; // it would put back what has just been typed over
  if (isPressed) return void addEventListener("click", showForm, { once: true }); // or the button would go from under the click
  form.show(state, refusal ?? review.fault);
  document.querySelector("#text .error").textContent = review.fault ? sentence(review.fault) : "";
  const names = new Set([...Object.keys(state.data?.regions ?? {}), ...(stage.part.shape?.regions ?? [])]);
  fill(byId("regions"), [...names].map((value) => el("option", { value })));
}

// The part comes first, as checking the whole case may take longer.
const refresh = latest(async (isOutdated) => {
  if (!state.name) return;
  let fault, isReshaped = false;
  try {
    stage.say(shapeStamp ? "" : "Loading the part…");
    const slow = setTimeout(() => stage.say("Building the part…"), 600);
    const { stamp, shape } = await ask("shape", { known: shapeStamp }).finally(() => clearTimeout(slow));
    if ((isReshaped = stamp !== shapeStamp)) stage.setShape(shape && { ...shape, stamp }, !shapeStamp);
    shapeStamp = stamp;
    stage.say(stage.part.shape ? "" : "This case has no part to show.");
  } catch (error) {
    fault = error;
    stage.say(stage.part.shape ? "This is the part as it was before the error." : "");
  }
  showActions();
  if (isOutdated()) return;
  const found = fault ? { fault } : await ask("review").catch((error) => ({ fault: error }));
  if (isOutdated()) return;
  review = found;
  if (!fault) warnOfMovedRegions(isReshaped);
  stage.dress(state.data, review);
  showReview(review);
  showForm();
  showVerdict();
});

function warnOfMovedRegions(isReshaped) {
  const now = review.regions ?? {}, moved = Object.keys(lastRegions).filter((name) => name in now && String(now[name]) !== String(lastRegions[name]));
  if (isReshaped && moved.length) notify(`The part has changed, and so have the faces' numbers in ${moved.join(", ")}. See that they are the right ones.`);
  lastRegions = now;
}

function showActions() {
  const { chosen, shape } = stage.part, count = stage.part.chosenFaces.length;
  const hint = !state.isOwnPart ? "" : count ? `${count} face${count > 1 ? "s" : ""} chosen; Shift-click adds more. ` : "Click a face to hold, load or heat it. ";
  const act = (label) => {
    stage.part.choose([]); // at once, or a second click would add the load twice
    inTurn(async () => {
      const [, plan] = actionsFor(state, shape, chosen, review.stamp === "pending" ? {} : review.regions ?? {}).find(([own]) => own === label);
      const slow = setTimeout(() => stage.say("Finding a description of these faces…"), 600);
      const { changes, focus, note = "" } = await Promise.resolve(plan()).finally(() => (clearTimeout(slow), stage.say("")));
      await send("change", { changes });
      notify(note);
      showTab("model");
      form.focus(focus);
    });
  };
  const labels = count && state.isOwnPart ? actionsFor(state, shape, chosen, {}).map(([label]) => label) : [];
  const help = el("span", { className: "quiet" }, "Drag to orbit, right-drag to move, scroll to zoom.");
  fill(byId("actions"), el("span", {}, hint, !count && help), labels.map((label) => button(label, () => act(label))));
}

async function loadResult(isFresh) {
  const fingerprint = state.result;
  result = null;
  const found = fingerprint ? await ask("result").catch(complain) : null;
  if (fingerprint !== state.result) return;
  result = found && { ...found, fingerprint };
  stage.setResult(result);
  showVerdict();
  showTab(result && isFresh ? "result" : tab);
}

let shownVerdict;
function showVerdict() {
  const doubt = review.stamp === state.ran ? ""
    : review.stamp === "pending" ? "Looking whether this is still the result of the case as it stands…"
    : "The case or its files have changed since this run. Run it again.";
  if (shownVerdict?.result !== result || shownVerdict.doubt !== doubt) showResult(result, doubt);
  shownVerdict = { result, doubt };
}

function showTab(name) {
  tab = name;
  for (const each of tabs) {
    each.ariaSelected = String(each.dataset.tab === name);
    byId(each.dataset.tab).hidden = each.dataset.tab !== name;
  }
  stage.showField(name === "result");
}

function begin(request) {
  return inTurn(async () => {
    const opened = await request();
    [review, shapeStamp, lastRegions, isTextUnsent] = [{}, "", {}, false];
    stage.setShape(null, true);
    showReview(review);
    byId("start").close();
    notify("");
    take(opened);
    showTab("model");
  });
}

const receive = (file) => file && begin(() => upload(file));
const choose = async () => showStart(await ask("catalogue"), (what) => begin(() => ask("open", what)), receive, Boolean(state.name));

function sendText() {
  if (!isTextUnsent) return;
  clearTimeout(typing);
  const text = editor.value;
  inTurn(async () => {
    await send("change", { text });
    if (editor.value === text) isTextUnsent = false;
  });
}

const commands = {
  open: () => choose().catch(complain),
  save: () => inTurn(() => send("save", { name: byId("name").value.trim() })),
  undo: () => inTurn(() => send("undo", { back: true })),
  redo: () => inTurn(() => send("undo", { back: false })),
  cancel: () => ask("cancel").then(() => notify("The run was cancelled."), complain),
  run: () => inTurn(() => {
    byId("progress").textContent = "Checking the case…";
    return send("run");
  }),
};
for (const [id, command] of Object.entries(commands)) byId(id).onclick = command;
for (const each of tabs) each.onclick = () => showTab(each.dataset.tab);
editor.oninput = () => {
  isTextUnsent = true; // and if it is refused, it stays here to be copied or sent again
  clearTimeout(typing);
  typing = setTimeout(sendText, TYPING_MILLISECONDS);
};
editor.onblur = sendText;
byId("form").addEventListener("pointerdown", ({ target }) => (isPressed = target.tagName !== "SELECT"));
for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (isPressed = false));
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stage.part.choose([]);
  if (!(event.ctrlKey || event.metaKey)) return;
  const isTyping = event.target.matches("textarea, input:not([type])"), key = event.key.toLowerCase();
  const command = key === "s" ? "save" : isTyping ? null : { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key];
  if (!command) return;
  event.preventDefault();
  document.activeElement.blur();
  commands[command]();
});
addEventListener("beforeunload", () => document.activeElement.blur());
addEventListener("focus", () => inTurn(async () => take(await ask("state"))).then(refresh));
// Another program or window may change the files.
setInterval(() => document.hidden || (queue = queue.then(() => ask("state")).then(take, () => {})), WATCH_MILLISECONDS);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  receive(event.dataTransfer.files[0]);
});

showTab("model");
take(await ask("state"));
if (!state.name) commands.open();
