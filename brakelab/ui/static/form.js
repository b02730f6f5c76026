// The form of a case, from the declarations of its parameters. Every input changes one key of the case file.
import { button, el, fill, words } from "./dom.js";
import { REGION_KEYS, freeName, isTable, renaming } from "./keys.js";

// In a case of one's own part, other keys wait under "more" until they have a value.
const IN_SIGHT = ["material", "regions", "supports", "loads", "boundaries", "duration", "modes", "fix", "friction", "interference", "grade"];
const opened = new Map();

function typed(value) {
  if (value === undefined || value === null) return "";
  const literal = (each) =>
    Array.isArray(each) ? `[${each.map(literal).join(", ")}]`
    : isTable(each) ? `{ ${Object.entries(each).map(([key, own]) => `${JSON.stringify(key)} = ${literal(own)}`).join(", ")} }`
    : JSON.stringify(each);
  return typeof value === "string" ? value : literal(value);
}

export class Form {
  // `change` takes a list of changes; `hover` is told of the region under the pointer.
  constructor(root, catalogue, change, hover) {
    Object.assign(this, { root, catalogue, change, hover });
  }

  show(state, fault) {
    const active = this.root.contains(document.activeElement) ? document.activeElement : null;
    const kept = active?.dataset.input && { ...active.dataset, value: active.value, range: [active.selectionStart, active.selectionEnd] };
    this.state = state;
    this.root.inert = false;
    const { case: name, ...data } = state.data ?? {};
    this.isRedrawing = true; // removing an input that is being typed in would commit it
    fill(this.root, state.form && [state.isOwnPart && this.analysis(name), this.group(state.form, data, [], state.isOwnPart)]);
    this.isRedrawing = false;
    if (fault) this.mark(fault);
    const next = kept && this.input(kept.input);
    if (!next) return;
    next.focus();
    if (next.tagName !== "INPUT") return;
    if (kept.value !== kept.committed) next.value = kept.value;
    if (next.value === kept.value) next.setSelectionRange(...kept.range);
    else next.select(); // typing must replace the 0 that has just appeared
  }

  input(path) {
    return [...this.root.querySelectorAll("[data-input]")].find((each) => each.dataset.input === path);
  }

  focus(path) {
    const input = this.input(path.join("."));
    this.reveal(input);
    input?.focus();
    input?.select?.();
  }

  reveal(node) {
    for (let up = node?.closest("details"); up; up = up.parentElement.closest("details")) up.open = true;
  }

  // Beside the field that is at fault, or else the nearest one above it.
  mark({ key = "", reason }) {
    const holders = [...this.root.querySelectorAll("[data-path]")].filter(({ dataset }) => `${key}.`.startsWith(`${dataset.path}.`));
    const holder = holders.sort((a, b) => a.dataset.path.length - b.dataset.path.length).at(-1);
    const isExact = holder?.dataset.path === key;
    const message = el("div", { className: "error" }, isExact || !key ? reason : `${key}: ${reason}`);
    if (!holder) return this.root.prepend(message);
    holder.classList.add("fault");
    holder.tagName === "DETAILS" ? holder.firstChild.after(message) : holder.append(message);
    this.reveal(message);
  }

  analysis(name) {
    const choose = ({ target }) => {
      const known = this.catalogue.analyses[target.value];
      const dropped = Object.keys(this.state.data).filter((key) => key !== "case" && !known.includes(key));
      const note = dropped.length ? `A ${target.value} case has no ${dropped.join(", ")}. Undo brings them back.` : "";
      this.change([{ path: ["case"], value: target.value }, ...dropped.map((key) => ({ path: [key] }))], note);
    };
    const options = Object.keys(this.catalogue.analyses).map((each) => el("option", { selected: each === name.toLowerCase() }, each));
    return this.row({ key: "analysis" }, ["case"], el("select", { onchange: choose, data: { input: "case" }, ariaLabel: "case" }, options));
  }

  group(form, value, path, isBrief) {
    const data = isTable(value) ? value : {}, known = form.fields.map(({ key }) => key);
    const isInSight = ({ key, required }) => !isBrief || required || key in data || IN_SIGHT.includes(key);
    const rows = (fields) => fields.map((field) => this.field(field, data[field.key], [...path, field.key], isBrief));
    const strays = Object.keys(data).filter((key) => !known.includes(key)).map((key) => ({ key, type: "value" }));
    const others = form.fields.filter((field) => !isInSight(field));
    return [
      rows([...form.fields.filter(isInSight), ...strays]),
      others.length > 0 && this.folding("more", ["more"], [...path, "+"], false, rows(others)),
    ];
  }

  folding(className, summary, path, isOpen, content) {
    const key = path.join("."), toggled = ({ target }) => opened.set(key, !target.closest("details").open);
    const properties = { className, open: opened.get(key) ?? isOpen, data: { path: key } };
    return el("details", properties, el("summary", { onclick: toggled }, summary), content);
  }

  field(field, value, path, isBrief) {
    if (path.length === 1 && field.key === "part" && this.state.isOwnPart) return this.part(field, value);
    const isOdd = value !== undefined && { group: !isTable(value), named: !isTable(value), list: !Array.isArray(value) }[field.type];
    if (isOdd) return this.row(field, path, this.text(path, value, "", false));
    if (field.type === "material") return this.material(field, value, path);
    if (field.type === "list" || field.type === "named") return this.collection(field, value, path, isBrief);
    if (field.type !== "group") return this.row(field, path, this.inputs(field, value, path));
    const isOptional = field.default === null && !field.required;
    const toggle = value ? this.action("remove", [{ path }]) : this.action("add", [{ path, value: {} }], path);
    const summary = [el("span", { title: field.about }, words(field.key)), isOptional && toggle];
    return this.folding("group", summary, path, Boolean(value), this.group(field, value, path, false));
  }

  action(text, changes, pathToOpen) {
    const act = (event) => {
      event.preventDefault();
      event.stopPropagation();
      if (event.detail > 1) return; // a double click would also hit the entry that moves up
      this.root.inert = true; // until it is redrawn, its entries' numbers are out of date
      if (pathToOpen) opened.set(pathToOpen.join("."), true);
      this.change(changes);
    };
    return button(text, act, { className: `small ${text}` });
  }

  part(field, value = {}) {
    const form = this.state.componentForm, { component, parameters, ...beside } = value;
    if (!form) return this.folding("group", ["part"], ["part"], true, this.group({ fields: field.fields.slice(0, 1) }, value, ["part"], false));
    const content = parameters ? this.group(form, parameters, ["part", "parameters"], false) : this.group(form, beside, ["part"], false);
    return this.folding("group", [`part: ${component}`], ["part"], true, content);
  }

  collection(field, value, path, isBrief) {
    const isList = field.type === "list", entries = Object.entries(value ?? {}), { item } = field;
    const blank = { group: {}, named: {}, vector: Array(item.size).fill(0), material: Object.keys(this.catalogue.materials)[0] };
    const next = isList ? entries.length : freeName("new", Object.keys(value ?? {}));
    const cards = entries.map(([key, entry]) => {
      const own = [...path, isList ? Number(key) : key], region = path[0] === "regions" || path[0] === "materials" ? key : entry?.on;
      const rename = (name) => this.change(renaming(this.state.data, own, name));
      return el(
        "div",
        { className: "entry", data: { path: own.join(".") }, onpointerenter: () => this.hover(region), onpointerleave: () => this.hover() },
        !isList && this.row({ key: "name" }, [...own, "#"], this.box([...own, "#"], key, "", rename)),
        item.type === "group" ? this.group(item, entry, own, isBrief) : this.field({ ...item, key: "value", unit: field.unit }, entry, own, isBrief),
        this.action("remove", [{ path: entries.length > 1 ? own : path }]),
      );
    });
    const adding = this.action("add", [{ path: [...path, next], value: blank[item.type] ?? 1 }], path);
    return this.folding("group", [el("span", { title: field.about }, words(field.key)), adding], path, true, cards);
  }

  material(field, value, path) {
    const { materials, materialForm } = this.catalogue, data = isTable(value) ? value : {};
    const name = String(isTable(value) ? value.base ?? "your own" : value ?? field.default ?? "");
    const known = Object.keys(materials).find((each) => each.toLowerCase() === name.toLowerCase());
    const typedKeys = Object.keys(data).filter((key) => key !== "base");
    const note = typedKeys.length ? `Your own ${typedKeys.join(", ")} went with the old material. Undo brings them back.` : "";
    const choose = ({ target }) => this.change([target.value ? { path, value: target.value in materials ? target.value : {} } : { path }], note);
    const options = [...new Set(["", ...Object.keys(materials), "your own", known ?? name])];
    const list = el("select", { onchange: choose, data: { input: path.join(".") }, ariaLabel: path.join(".") });
    fill(list, options.map((each) => el("option", { selected: each === (known ?? name) }, each)));
    const properties = materialForm.fields.filter(({ key }) => key !== "source").map((each) => {
      const own = [...path, each.key], first = isTable(value) ? [] : [{ path, value: known ? { base: known } : {} }];
      return this.row(each, own, this.text(own, data[each.key], typed(materials[known]?.[each.key]), each.type === "text", first));
    });
    const source = known && el("div", { className: "quiet" }, materials[known].source);
    return [this.row(field, path, list), this.folding("more", ["its properties"], [...path, "+"], isTable(value), [source, properties])];
  }

  inputs(field, value, path) {
    if (field.type === "choice") {
      const chosen = String(value ?? field.default ?? ""), { choices } = field;
      const choose = ({ target }) => this.change([{ path, value: choices.find((each) => String(each) === target.value) }]);
      const options = [...new Set([...choices.map(String), chosen])].map((each) => el("option", { selected: each === chosen }, each));
      return el("select", { onchange: choose, data: { input: path.join(".") }, ariaLabel: path.join(".") }, options);
    }
    const isVector = field.type === "vector" && (value === undefined || value.length === field.size && Array.isArray(value));
    if (!isVector) return this.text(path, value, typed(field.default), field.type === "text");
    const commit = (axis, text) => {
      const texts = boxes.map((box) => box.value.trim()), isText = field.of === "text";
      if (value && texts.every(Boolean)) return this.change([{ path: [...path, axis], [isText ? "value" : "typed"]: text }]);
      const filled = texts.map((each, axis) => each || (isText ? "" : typed(field.default?.[axis] ?? 0)));
      this.change([texts.some(Boolean) ? { path, [isText ? "value" : "typed"]: filled } : { path }]);
    };
    const hint = (axis) => typed(field.default?.[axis]) || (field.size === 3 ? "xyz"[axis] : "");
    const boxes = Array.from({ length: field.size }, (_, axis) => this.box([...path, axis], typed(value?.[axis]), hint(axis), (text) => commit(axis, text)));
    return boxes;
  }

  text(path, value, hint, isText, first = []) {
    const commit = (text) => this.change([...first, text ? { path, [isText ? "value" : "typed"]: text } : { path }]);
    return this.box(path, typed(value), hint, commit);
  }

  box(path, value, placeholder, commit) {
    const key = path.join("."), namesRegion = path.slice(-2).some((step) => REGION_KEYS.includes(step));
    const finish = ({ target }) => {
      if (this.isRedrawing || target.value === target.dataset.committed) return;
      target.dataset.committed = target.value;
      commit(target.value.trim());
    };
    // A redraw puts half-typed text into a new input, and the browser then sees no change to report on Enter.
    const events = { onchange: finish, onblur: finish, onkeydown: (event) => void (event.key === "Enter" && !event.isComposing && finish(event)) };
    const properties = { value, placeholder, spellcheck: false, ariaLabel: key, data: { input: key, committed: value } };
    return el("input", { ...properties, ...events, attributes: namesRegion ? { list: "regions" } : {} });
  }

  row({ key, unit = "", about = "", limits, assumed }, path, inputs) {
    const notes = [about, limits, assumed && "the default is assumed"].filter(Boolean).join("; ");
    return el(
      "div",
      { className: "row", title: notes, data: { path: path.join(".") } },
      el("span", {}, words(key)), el("span", { className: "inputs" }, inputs), el("span", { className: "quiet" }, unit),
    );
  }
}
