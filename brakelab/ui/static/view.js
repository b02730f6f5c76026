// The 3D view: its camera, its section plane, and what lies under the pointer.
import * as THREE from "./three.js";
import { byId, el, fill } from "./dom.js";

const CLICK_PIXELS = 4;

export function geometryOf(points, triangles) {
  const geometry = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(points, 3));
  return geometry.setIndex(new THREE.BufferAttribute(triangles, 1));
}

export function clear(group) {
  group.traverse((each) => [each.geometry, each.material?.map, each.material].forEach((own) => own?.dispose()));
  group.clear();
}

export class View {
  // A layer has a `group` to draw, `targets` to point at, `labels`, and may have `click` and `describe`.
  constructor() {
    this.canvas = document.querySelector("#view canvas");
    this.scene = new THREE.Scene();
    this.camera = new THREE.OrthographicCamera();
    this.planes = [];
    this.box = new THREE.Box3();
    const lamp = new THREE.DirectionalLight("white", 1.7);
    lamp.position.set(-0.3, 0.5, 1);
    this.scene.add(this.camera.add(lamp, lamp.target), new THREE.AmbientLight("white", 1.45));
    const context = this.canvas.getContext("webgl2", { antialias: true });
    this.renderer = context && new THREE.WebGLRenderer({ canvas: this.canvas, context });
    this.renderer?.setClearColor("white");
    if (this.renderer) this.renderer.localClippingEnabled = true;
    new ResizeObserver(() => this.resize()).observe(this.canvas.parentElement);
    this.listen();
  }

  listen() {
    let down;
    const { canvas } = this, cursor = byId("cursor");
    canvas.addEventListener("pointerdown", (event) => (down = event));
    canvas.addEventListener("click", (event) => {
      if (Math.hypot(event.x - down.x, event.y - down.y) < CLICK_PIXELS) this.layer?.click?.(this.hit(event), event);
    });
    canvas.addEventListener("pointerleave", () => (cursor.hidden = true));
    canvas.addEventListener("pointermove", (event) => {
      const hit = !event.buttons && this.hit(event);
      cursor.hidden = !hit;
      if (!hit) return;
      cursor.textContent = this.layer.describe(hit);
      const left = Math.min(event.offsetX, canvas.clientWidth - cursor.offsetWidth - 18);
      Object.assign(cursor.style, { left: `${left}px`, top: `${Math.min(event.offsetY, canvas.clientHeight - 40)}px` });
    });
  }

  hit({ offsetX, offsetY }) {
    if (!this.layer) return null;
    const ray = new THREE.Raycaster(), { clientWidth, clientHeight } = this.canvas;
    ray.setFromCamera(new THREE.Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight), this.camera);
    const isKept = ({ point, object }) => !object.material.clippingPlanes || this.planes.every((plane) => plane.distanceToPoint(point) >= 0);
    const hit = ray.intersectObjects(this.layer.targets.filter((each) => each.visible), false).find(isKept);
    return hit && { ...hit, isInside: hit.face.normal.dot(ray.ray.direction) > 0 };
  }

  show(layer) {
    if (this.layer) this.scene.remove(this.layer.group);
    this.scene.add((this.layer = layer).group);
    this.draw();
  }

  // Keeps the direction of view, unless one is given.
  frame(box, from, up) {
    const { camera } = this, centre = box.getCenter(new THREE.Vector3());
    const eye = from ? new THREE.Vector3(...from).normalize() : camera.getWorldDirection(new THREE.Vector3()).negate();
    this.box = box;
    this.radius = box.getSize(new THREE.Vector3()).length() / 2 || 1;
    if (up) camera.up.set(...up);
    camera.position.copy(centre).addScaledVector(eye, 10 * this.radius);
    Object.assign(camera, { near: this.radius / 100, far: 30 * this.radius, zoom: 1 });
    this.controls?.dispose(); // they keep the camera's `up` from when they were made
    this.controls = Object.assign(new THREE.OrbitControls(camera, this.canvas), { target: centre, zoomToCursor: true });
    this.controls.addEventListener("change", () => this.draw());
    this.controls.update();
    this.resize();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas.parentElement;
    const perPixel = (1.05 * (this.radius ?? 1)) / Math.min(width, height);
    Object.assign(this.camera, { left: -perPixel * width, right: perPixel * width, top: perPixel * height, bottom: -perPixel * height });
    this.camera.updateProjectionMatrix();
    this.renderer?.setPixelRatio(devicePixelRatio);
    this.renderer?.setSize(width, height, false);
    this.draw();
  }

  // `section` is { axis, share, isFlipped }, or nothing. Returns the level at which it cuts.
  cut(section) {
    this.planes.length = 0;
    this.draw();
    if (!section || this.box.isEmpty()) return null;
    const { axis, share, isFlipped } = section, [low, high] = [this.box.min, this.box.max].map((each) => each.getComponent(axis));
    const isSeenFromAbove = this.camera.getWorldDirection(new THREE.Vector3()).getComponent(axis) < 0;
    const level = low + (0.0005 + 0.999 * share) * (high - low), side = isSeenFromAbove === isFlipped ? 1 : -1;
    this.planes.push(new THREE.Plane(new THREE.Vector3().setComponent(axis, side), -side * level));
    return level;
  }

  pixelOf(point) {
    this.camera.updateMatrixWorld();
    const { x, y } = new THREE.Vector3(...point).project(this.camera);
    return [((x + 1) / 2) * this.canvas.clientWidth, ((1 - y) / 2) * this.canvas.clientHeight];
  }

  draw() {
    this.waiting ??= requestAnimationFrame(() => {
      this.waiting = null;
      this.renderer?.render(this.scene, this.camera);
      fill(byId("labels"), this.layer?.labels.map(({ at, text, color }) => {
        const [x, y] = this.pixelOf(at);
        return el("span", { style: { left: `${x}px`, top: `${y}px`, borderColor: color } }, text);
      }));
      fill(byId("axes"), !this.box.isEmpty() && ["#c0392b", "#17692f", "#1f5fd0"].map((color, axis) => this.axisMark(axis, color)));
    });
  }

  axisMark(axis, color) {
    const { x, y } = new THREE.Vector3().setComponent(axis, 1).transformDirection(this.camera.matrixWorldInverse);
    return [
      el("i", { style: { color, transform: `rotate(${Math.atan2(-y, x)}rad) scaleX(${Math.hypot(x, y)})` } }),
      el("b", { style: { color, left: `${39 * x}px`, top: `${-39 * y}px` } }, "xyz"[axis]),
    ];
  }
}
