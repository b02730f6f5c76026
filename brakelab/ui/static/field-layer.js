// A result's field on its deformed mesh, at one of its times, with the field on any section.
import * as THREE from "./three.js";
import { unpack } from "./api.js";
import { byId, el, fill, number } from "./dom.js";
import { clear, geometryOf } from "./view.js";

const TICKS = 5;

export class FieldLayer {
  constructor(view) {
    Object.assign(this, { view, group: new THREE.Group(), targets: [], labels: [] });
  }

  load(field, palette) {
    clear(this.group);
    Object.assign(this, { field, palette, frame: field.times.length - 1, scale: field.scale });
    this.targets = [this.surface(field, this.view.planes)];
    this.box = new THREE.Box3().setFromArray(this.targets[0].userData.points);
  }

  cap(cut) {
    for (const old of this.targets.splice(1)) clear(new THREE.Group().add(old));
    if (cut?.points) this.targets.push(this.surface(cut, null));
    this.update();
  }

  surface(data, clippingPlanes) {
    const [points, moves, values] = [data.points, data.moves, data.values].map((each) => unpack(each, Float32Array));
    const geometry = geometryOf(points.slice(), unpack(data.triangles, Uint32Array));
    geometry.setAttribute("uv", new THREE.BufferAttribute(new Float32Array((2 * points.length) / 3), 2));
    const map = new THREE.DataTexture(Uint8Array.from(this.palette.flatMap((color) => [...color, 255])), this.palette.length, 1);
    Object.assign(map, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
    const looks = { map, clippingPlanes, side: THREE.DoubleSide };
    const material = this.field.isFlat ? new THREE.MeshBasicMaterial(looks) : new THREE.MeshLambertMaterial({ ...looks, flatShading: true });
    const mesh = Object.assign(new THREE.Mesh(geometry, material), { userData: { points, moves, values } });
    this.group.add(mesh);
    return mesh;
  }

  valueAt({ values }, node) {
    const frames = this.field.peaks.length;
    return values[node * frames + Math.max(this.frame, 0)];
  }

  // A section is of the undeformed shape, so it is shown undeformed.
  get shownScale() {
    return this.view.planes.length ? 0 : this.scale;
  }

  update(swing = 1) {
    const { range: [low, high], peaks, times, legend, isMode } = this.field, scale = swing * this.shownScale;
    for (const { geometry, userData } of this.targets) {
      const { position, uv } = geometry.attributes;
      userData.points.forEach((coordinate, i) => (position.array[i] = coordinate + scale * userData.moves[i]));
      for (let node = 0; node < uv.count; node++) uv.setXY(node, (this.valueAt(userData, node) - low) / (high - low || 1), 0.5);
      position.needsUpdate = uv.needsUpdate = true;
      geometry.computeBoundingSphere();
    }
    const peak = peaks[Math.max(this.frame, 0)], at = peak.at.map((coordinate, axis) => coordinate + scale * peak.move[axis]);
    this.labels = isMode ? [] : [{ at, text: `peak ${number(peak.value)}`, color: "red" }];
    const notes = [legend, times.length && `at ${number(times[this.frame])} s`, this.shownScale && !isMode && `deformation × ${number(this.scale)}`];
    const stops = this.palette.filter((_, i) => i % 15 === 0).map((color) => `rgb(${color})`);
    fill(
      byId("scale"),
      notes.filter(Boolean).join("; "),
      el("div", { className: "ramp", style: { background: `linear-gradient(to right, ${stops})` } }),
      el("div", { className: "ticks" }, Array.from({ length: TICKS }, (_, i) => el("span", {}, number(low + ((high - low) * i) / (TICKS - 1))))),
    );
    this.view.draw();
  }

  describe({ object: { userData }, face, barycoord }) {
    const mix = (of) => [face.a, face.b, face.c].reduce((sum, node, i) => sum + barycoord.getComponent(i) * of(node), 0);
    const place = [0, 1, 2].map((axis) => Number(mix((node) => userData.points[3 * node + axis]).toFixed(2)));
    return `${number(mix((node) => this.valueAt(userData, node)))} at [${place.join(", ")}] mm`;
  }
}
