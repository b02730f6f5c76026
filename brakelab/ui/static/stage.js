// The view with its tools: the part on the model's tabs, and a field on the result's.
import { ask, latest } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { FieldLayer } from "./field-layer.js";
import { mentions } from "./keys.js";
import { PartLayer } from "./part-layer.js";
import { View } from "./view.js";

const COLORS = { supports: "#1f5fd0", loads: "#d62728", boundaries: "#ff7f0e", bolts: "#6f4fc4" }, UNUSED = "#9fd4c8";
const NO_WEBGL = "This browser gives no WebGL, so nothing can be drawn. The forms, the run and the report still work.";

export class Stage {
  constructor(onChoice, onFault) {
    this.view = new View();
    this.part = new PartLayer(this.view, onChoice);
    this.field = new FieldLayer(this.view);
    this.loadField = latest(() => this.fetchField().catch(onFault));
    this.loadCap = latest(() => this.fetchCap().catch(onFault));
    this.view.show(this.part);
    this.say("");
    byId("fit").onclick = () => this.view.layer.box?.isEmpty() === false && this.view.frame(this.view.layer.box);
    for (const id of ["axis", "level", "flip"]) byId(id).oninput = () => this.section();
    byId("field").onchange = this.loadField;
    byId("deform").oninput = byId("time").oninput = () => this.adjust();
    byId("swing").onchange = () => requestAnimationFrame((time) => this.swing(time));
  }

  say(text) {
    byId("busy").textContent = this.view.renderer ? text : NO_WEBGL;
  }

  setShape(shape, isNew) {
    this.part.load(shape);
    if (isNew) byId("axis").value = "";
    if (this.view.layer === this.part) this.framePart(isNew);
    const toggle = (body) => ({ target }) => {
      this.part.targets[body].visible = target.checked;
      this.view.draw();
    };
    const boxes = shape?.bodies.map(({ name }, body) => el("label", {}, el("input", { type: "checkbox", checked: true, onchange: toggle(body) }), name));
    fill(byId("solids").lastChild, boxes);
    this.showTools();
  }

  framePart(isFresh) {
    const { shape, box } = this.part;
    if (shape && (isFresh || !box.equals(this.view.box))) this.view.frame(box, ...(isFresh || !this.view.controls ? [shape.view, shape.up] : []));
    this.section();
  }

  dress(data, { regions = {}, key = [], arrows = [], probes = {} }) {
    const colors = {}, labels = Object.entries(probes).map(([text, at]) => ({ text, at, color: "black" }));
    const used = [...mentions(data)], solids = this.part.shape?.bodies.map(({ name }) => name) ?? [];
    for (const [name, faces] of Object.entries(regions).sort(([, a], [, b]) => b.length - a.length)) {
      if (!this.part.shape || solids.includes(name)) continue;
      const use = used.find((each) => each.name === name)?.path[0];
      const color = key.find(({ region }) => region === name)?.color ?? COLORS[use] ?? UNUSED, at = this.part.placeOn(faces);
      for (const face of faces) colors[face] = color;
      if (at) labels.push({ text: name, at, color });
    }
    this.part.dress(colors, arrows, labels);
  }

  setResult(result) {
    const before = byId("field").selectedOptions[0]?.textContent;
    this.result = result;
    fill(byId("field"), result?.fields.map(({ label }) => el("option", { selected: label === before }, label)));
  }

  async showField(isWanted) {
    this.wantsField = Boolean(isWanted && this.result?.fields.length);
    if (this.wantsField) return this.loadField();
    const wasFlat = this.view.layer === this.field && this.field.field.isFlat;
    this.view.show(this.part);
    this.framePart(wasFlat);
    this.showTools();
  }

  async fetchField() {
    const { set, name } = (this.shown = this.result.fields[byId("field").selectedIndex]), { palette } = this.result;
    const field = await ask("field", { set, name }), wasFlat = this.view.layer === this.field && this.field.field.isFlat;
    if (!this.wantsField) return;
    this.field.load(field, palette);
    const { box } = this.field, isElsewhere = box.min.distanceTo(this.view.box.min) + box.max.distanceTo(this.view.box.max) > 0.02 * this.view.radius;
    if (field.isFlat) byId("axis").value = "";
    if (field.isFlat && (isElsewhere || !wasFlat)) this.view.frame(box, [0, 0, 1], [0, 1, 0]);
    else if (!field.isFlat && (wasFlat || !this.view.controls)) this.view.frame(box, [1, -1.3, 1.1], [0, 0, 1]);
    else if (isElsewhere) this.view.frame(box);
    Object.assign(byId("time"), { max: field.times.length - 1, value: field.times.length - 1 });
    this.view.show(this.field);
    this.showTools();
    this.adjust();
    this.section();
  }

  showTools() {
    const field = this.view.layer === this.field && this.field.field;
    const shown = {
      "field-tools": field, scale: field, actions: !field, review: !field, solids: !field && this.part.targets.length > 1,
      deforming: field.scale, swinging: field.isMode, timing: field.times?.length,
    };
    for (const [id, isShown] of Object.entries(shown)) byId(id).hidden = !isShown;
    byId("axis").disabled = Boolean(field.isFlat);
  }

  adjust() {
    const { field } = this;
    Object.assign(field, { scale: field.field.scale * byId("deform").value, frame: field.field.times.length ? Number(byId("time").value) : 0 });
    field.update();
  }

  swing(time) {
    const isOn = byId("swing").checked && this.view.layer === this.field && this.field.field.isMode;
    this.field.update(isOn ? Math.sin(time / 200) : 1);
    if (isOn) requestAnimationFrame((next) => this.swing(next));
    else byId("swing").checked = false;
  }

  section() {
    const axis = byId("axis").value;
    byId("cutting").hidden = !axis;
    this.level = this.view.cut(axis && { axis: Number(axis), share: Number(byId("level").value), isFlipped: byId("flip").checked });
    if (this.view.layer !== this.field) return;
    this.field.cap(null);
    this.loadCap();
  }

  async fetchCap() {
    const { level, shown } = this, axis = byId("axis").value;
    if (level === null) return;
    const cut = await ask("cut", { set: shown.set, name: shown.name, axis: Number(axis), level });
    if (level === this.level && shown === this.shown && axis === byId("axis").value) this.field.cap(cut);
  }
}
