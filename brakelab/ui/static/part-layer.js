// The part with its regions and loads. A click is answered from its triangles alone.
import * as THREE from "./three.js";
import { unpack } from "./api.js";
import { clear, geometryOf } from "./view.js";

const CHOSEN = "#ffc21a", POINTED = "#ffe9a3", CUT = "#7b828c";

// The sides that only one triangle has. Faces share no points, so these are their borders.
function borders(triangles, count) {
  const open = new Set();
  triangles.forEach((from, i) => {
    const to = triangles[i % 3 === 2 ? i - 2 : i + 1];
    if (!open.delete(to * count + from)) open.add(from * count + to);
  });
  return Uint32Array.from([...open].flatMap((side) => [Math.floor(side / count), side % count]));
}

export class PartLayer {
  constructor(view, onChoice) {
    Object.assign(this, { view, onChoice, group: new THREE.Group(), solids: new THREE.Group(), arrows: new THREE.Group() });
    this.group.add(this.solids, this.arrows);
    this.load(null);
  }

  load(shape) {
    clear(this.solids);
    Object.assign(this, { shape, targets: [], chosen: [], box: new THREE.Box3() });
    this.dress({}, [], []);
    if (!shape) return;
    const points = unpack(shape.points, Float32Array), triangles = unpack(shape.triangles, Uint32Array);
    const whole = geometryOf(points, triangles).setAttribute("color", new THREE.BufferAttribute(new Float32Array(points.length), 3));
    whole.computeVertexNormals();
    this.box.setFromBufferAttribute(whole.attributes.position);
    this.attributes = whole.attributes;
    this.faceOfPoint = new Uint32Array(points.length / 3);
    const ofBody = shape.bodies.map(() => []);
    unpack(shape.faceOfTriangle, Uint32Array).forEach((face, i) => {
      for (const point of triangles.subarray(3 * i, 3 * i + 3)) {
        this.faceOfPoint[point] = face;
        ofBody[shape.faces[face - 1].body].push(point);
      }
    });
    this.targets = ofBody.map((own) => this.solid(Uint32Array.from(own)));
    this.solids.add(...this.targets);
    this.paint();
  }

  solid(triangles) {
    const indexed = (rows) => Object.assign(geometryOf(new Float32Array(), rows), { attributes: this.attributes });
    const shared = { clippingPlanes: this.view.planes }, behindLines = { ...shared, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    const outside = new THREE.Mesh(indexed(triangles), new THREE.MeshLambertMaterial({ ...behindLines, vertexColors: true, side: THREE.DoubleSide }));
    // Seen through a section, the inside of the far wall stands for the cut.
    const inside = new THREE.Mesh(outside.geometry, new THREE.MeshBasicMaterial({ ...shared, color: CUT, side: THREE.BackSide }));
    inside.material.onBeforeRender = () => (inside.material.colorWrite = inside.material.depthWrite = this.view.planes.length > 0);
    const lines = indexed(borders(triangles, this.faceOfPoint.length));
    return outside.add(inside, new THREE.LineSegments(lines, new THREE.LineBasicMaterial({ ...shared, color: "#20242a" })));
  }

  // `colors` is by face; each of `arrows` has a colour, tips and shafts.
  dress(colors, arrows, labels) {
    Object.assign(this, { colors, labels });
    clear(this.arrows);
    for (const { color, tips, shafts } of arrows) tips.forEach((tip, i) => this.arrows.add(...arrow(tip, shafts[i], color)));
    this.paint();
  }

  point(faces = []) {
    this.pointed = faces;
    this.paint();
  }

  paint() {
    this.view.draw();
    if (!this.shape || !this.targets.length) return;
    const shades = this.shape.faces.map(({ body }, i) => this.colors[i + 1] ?? this.shape.bodies[body].color);
    for (const face of this.pointed ?? []) shades[face - 1] = POINTED;
    for (const face of this.chosenFaces) shades[face - 1] = CHOSEN;
    const tints = shades.map((shade) => new THREE.Color(shade)), { color } = this.attributes;
    this.faceOfPoint.forEach((face, point) => tints[face - 1]?.toArray(color.array, 3 * point));
    color.needsUpdate = true;
  }

  // A point on one of these faces, for a label.
  placeOn(faces) {
    const wanted = new Set(faces), { position } = this.attributes, own = [];
    this.faceOfPoint.forEach((face, i) => wanted.has(face) && own.push(new THREE.Vector3().fromBufferAttribute(position, i)));
    return own.length ? own.reduce((best, each) => (each.dot(this.view.camera.up) > best.dot(this.view.camera.up) ? each : best)).toArray() : null;
  }

  get chosenFaces() {
    return this.chosen.flatMap(({ faces }) => faces);
  }

  click(hit, { shiftKey, ctrlKey, metaKey }) {
    const face = hit && !hit.isInside && this.shape.faces[this.faceOfPoint[hit.face.a] - 1];
    const others = shiftKey || ctrlKey || metaKey ? this.chosen.filter(({ whole }) => whole !== face?.whole) : [];
    const isNew = face && (others.length === this.chosen.length || !(shiftKey || ctrlKey || metaKey));
    const faces = isNew && this.shape.faces.flatMap(({ whole }, i) => (whole === face.whole ? [i + 1] : []));
    this.choose(isNew ? [...others, { ...face, faces, at: hit.point.toArray() }] : others);
  }

  choose(chosen) {
    this.chosen = chosen;
    this.paint();
    this.onChoice();
  }

  describe(hit) {
    const number = this.faceOfPoint[hit.face.a], { type, body } = this.shape.faces[number - 1], { name } = this.shape.bodies[body];
    return hit.isInside ? `inside ${name}` : `face ${number}, ${type}${this.shape.bodies.length > 1 ? `, of ${name}` : ""}`;
  }
}

function arrow(tip, shaft, color) {
  const along = new THREE.Vector3(...shaft), length = along.length(), direction = along.clone().normalize();
  const pieces = [[new THREE.ConeGeometry(0.1, 0.3), 0.15], [new THREE.CylinderGeometry(0.025, 0.025, 0.7), 0.65]];
  return pieces.map(([geometry, behind]) => {
    const piece = new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color: new THREE.Color(color).multiplyScalar(0.5) }));
    piece.position.set(...tip).addScaledVector(along, -behind);
    piece.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), direction);
    piece.scale.setScalar(length);
    return piece;
  });
}
