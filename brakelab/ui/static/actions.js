// What can be put on the chosen faces. Each action gives the changes to the case file, and the field to go to.
import { ask } from "./api.js";
import { freeName } from "./keys.js";

const NONE = [0, 0, 0];
const ON_FACES = [
  ["Support", "supports", "held", { fix: "xyz" }],
  ["Force", "loads", "loaded", { force: NONE }, "force", 2],
  ["Pin force", "loads", "pin", { bearing_force: NONE }, "bearing_force", 2],
  ["Pressure", "loads", "pressed", { pressure: 0 }, "pressure"],
  ["Torque", "loads", "turned", { torque: NONE }, "torque", 2],
  ["Heat", "boundaries", "heated", { power: 0 }, "power"],
  ["Temperature", "boundaries", "kept", { temperature: 20 }, "temperature"],
  ["Convection", "boundaries", "cooled", { convection: { ambient: 20 } }, "convection", "coefficient"],
  ["Radiation", "boundaries", "radiating", { radiation: { ambient: 20 } }, "radiation", "emissivity"],
];

class Plan {
  constructor(data, shape, known) {
    Object.assign(this, { data, shape, known, changes: [], names: [...Object.keys(data.regions ?? {}), ...shape.regions] });
  }

  // A region that has just these faces is used again.
  async region(faces, stem) {
    const key = String(faces.toSorted((a, b) => a - b));
    const same = Object.keys(this.data.regions ?? {}).find((name) => {
      const { kind = "faces", name: solid } = this.data.regions[name];
      return kind === "faces" && !solid && String(this.known[name]) === key;
    });
    if (same) return same;
    const { region } = await ask("pick", { faces, stamp: this.shape.stamp });
    if (typeof region === "string" && !(region in (this.data.regions ?? {}))) return region;
    const name = freeName(stem, this.names);
    this.names.push(name);
    this.changes.push({ path: ["regions", name], value: typeof region === "string" ? { ids: faces } : region });
    return name;
  }

  set(path, value, ...field) {
    return { changes: [...this.changes, { path, value }], focus: [...path, ...field] };
  }

  append(list, entry, ...field) {
    return this.set([list, this.data[list]?.length ?? 0], entry, ...field);
  }

  nameIn(list, stem) {
    return freeName(stem, (this.data[list] ?? []).map(({ name = stem }) => name));
  }
}

// Pairs of a label and a function that gives { changes, focus }. `known` has each region's faces.
export function actionsFor({ data, form }, shape, chosen, known) {
  const has = (key) => form.fields.some((field) => field.key === key), plan = () => new Plan(data, shape, known);
  const faces = chosen.flatMap((each) => each.faces), bodies = [...new Set(chosen.map(({ body }) => shape.bodies[body].name))];
  const onFaces = ([label, list, stem, entry, ...field]) => has(list) && [label, async (own = plan()) => own.append(list, { on: await own.region(faces, stem), ...entry }, ...field)];
  const region = async (own = plan()) => {
    const name = await own.region(faces, "faces");
    return { changes: own.changes, focus: ["regions", name, "#"], note: own.changes.length ? "" : `These faces are the region '${name}'.` };
  };
  const bolt = async (own = plan()) => {
    const [head, nut] = [await own.region(chosen[0].faces, "head"), await own.region(chosen[1].faces, "nut")];
    return own.append("bolts", { name: own.nameIn("bolts", "bolt"), head, nut }, "size");
  };
  const probe = () => plan().set(["probes", freeName("P", Object.keys(data.probes ?? {}))], chosen.at(-1).at.map((x) => Number(x.toFixed(4))), 0);
  const contact = (own = plan()) => own.append("contacts", { name: own.nameIn("contacts", "contact"), between: bodies }, "friction");
  return [
    ...ON_FACES.map(onFaces),
    ["Probe", probe],
    ["Region", region],
    bodies.length === 1 && shape.bodies.length > 1 && ["Material", () => plan().set(["materials", bodies[0]], data.materials?.[bodies[0]] ?? data.material ?? {})],
    bodies.length === 2 && has("contacts") && ["Contact", contact],
    bodies.length === 2 && has("interfaces") && ["Interface", () => plan().append("interfaces", { between: bodies }, "conductance")],
    chosen.length === 2 && has("bolts") && ["Bolt", bolt],
  ].filter(Boolean);
}
