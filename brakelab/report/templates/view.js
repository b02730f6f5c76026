// A depth-buffered rasteriser on a plain canvas, so that the view works where WebGL is missing or forbidden.
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("view-data").textContent);
  const canvas = document.querySelector("#view canvas"), chooser = document.querySelector("#view select");
  const { width, height } = canvas, context = canvas.getContext("2d", { willReadFrequently: true });
  const image = context.createImageData(width, height), depths = new Float32Array(width * height);
  const unpack = (text, Kind) => new Kind(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const unit = (a) => a.map((x) => x / Math.hypot(...a));
  const mix = (a, p, b, q) => a.map((x, i) => p * x + q * b[i]);
  const choices = data.scenes.flatMap((scene) => scene.layers.map((layer) => ({ scene, layer })));
  let scene, points, triangles, values, palette, right, up, eye, centre, zoom, waiting;

  function choose({ scene: next, layer }) {
    if (next !== scene) {
      scene = next;
      points = unpack(scene.points, Float32Array);
      triangles = unpack(scene.triangles, Uint32Array);
      eye = unit(scene.view);
      right = unit(cross(scene.up, eye));
      up = cross(eye, right);
      centre = scene.centre;
      zoom = (0.5 * height) / scene.radius;
    }
    values = unpack(layer.values, Uint8Array);
    palette = layer.palette || data.palette;
    byId("scale").hidden = !layer.legend;
    for (const id of ["low", "high", "legend"]) byId(id).textContent = layer[id] || "";
    draw();
  }

  function draw() {
    waiting = false;
    const count = points.length / 3, [xs, ys, zs] = [0, 1, 2].map(() => new Float32Array(count));
    for (let i = 0; i < count; i++) {
      const p = [points[3 * i] - centre[0], points[3 * i + 1] - centre[1], points[3 * i + 2] - centre[2]];
      xs[i] = width / 2 + zoom * dot(p, right);
      ys[i] = height / 2 - zoom * dot(p, up);
      zs[i] = zoom * dot(p, eye);
    }
    image.data.fill(255);
    depths.fill(-Infinity);
    for (let t = 0; t < triangles.length; t += 3) fill(triangles[t], triangles[t + 1], triangles[t + 2], xs, ys, zs);
    context.putImageData(image, 0, 0);
  }

  function fill(a, b, c, xs, ys, zs) {
    const u = [xs[b] - xs[a], ys[b] - ys[a], zs[b] - zs[a]], v = [xs[c] - xs[a], ys[c] - ys[a], zs[c] - zs[a]];
    const normal = cross(u, v), area = normal[2];
    if (!area) return;
    const light = 0.5 + (0.5 * Math.abs(dot(normal, [-0.25, -0.35, 0.9]))) / Math.sqrt(dot(normal, normal));
    const left = Math.max(0, Math.ceil(Math.min(xs[a], xs[b], xs[c]))), end = Math.min(width - 1, Math.max(xs[a], xs[b], xs[c]));
    const top = Math.max(0, Math.ceil(Math.min(ys[a], ys[b], ys[c]))), foot = Math.min(height - 1, Math.max(ys[a], ys[b], ys[c]));
    for (let y = top; y <= foot; y++) {
      for (let x = left; x <= end; x++) {
        const dx = x - xs[a], dy = y - ys[a], s = (dx * v[1] - dy * v[0]) / area, r = (dy * u[0] - dx * u[1]) / area;
        const z = zs[a] + s * u[2] + r * v[2], pixel = y * width + x;
        if (s < -1e-4 || r < -1e-4 || s + r > 1.0001 || z <= depths[pixel]) continue;
        depths[pixel] = z;
        const color = palette[Math.round(values[a] + s * (values[b] - values[a]) + r * (values[c] - values[a]))];
        for (let k = 0; k < 3; k++) image.data[4 * pixel + k] = light * color[k];
      }
    }
  }

  function redraw() {
    if (!waiting) requestAnimationFrame(draw);
    waiting = true;
  }

  canvas.addEventListener("pointermove", (event) => {
    if (!event.buttons) return;
    const dx = event.movementX, dy = event.movementY;
    if (event.shiftKey) {
      centre = mix(centre, 1, mix(right, -dx, up, dy), 1 / zoom);
    } else {
      eye = unit(mix(eye, 1, mix(right, -dx, up, dy), 0.008));
      right = unit(cross(up, eye));
      up = cross(eye, right);
    }
    redraw();
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const factor = Math.exp(-event.deltaY / 500), scale = width / canvas.clientWidth;
    const pointer = mix(right, scale * event.offsetX - width / 2, up, height / 2 - scale * event.offsetY);
    centre = mix(centre, 1, pointer, (1 - 1 / factor) / zoom);
    zoom *= factor;
    redraw();
  }, { passive: false });
  chooser.addEventListener("change", () => choose(choices[chooser.selectedIndex]));
  for (const { layer } of choices) chooser.add(new Option(layer.name));
  const stops = data.palette.filter((_, i) => i % 15 === 0).map((color) => `rgb(${color})`);
  byId("ramp").style.background = `linear-gradient(to right, ${stops})`;
  choose(choices[0]);
})();
