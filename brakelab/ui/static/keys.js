// The keys of a case file that name regions.
export const REGION_KEYS = ["on", "between", "head", "nut"];
export const isTable = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

// Each place that names a region, as { path, name }.
export function* mentions(node, path = []) {
  if (typeof node === "string" && path.slice(-2).some((key) => REGION_KEYS.includes(key))) yield { path, name: node };
  if (node === null || typeof node !== "object") return;
  for (const [key, value] of Object.entries(node)) yield* mentions(value, [...path, Array.isArray(node) ? Number(key) : key]);
}

export function freeName(stem, taken) {
  let count = 1;
  while (taken.includes(count > 1 ? `${stem}_${count}` : stem)) count++;
  return count > 1 ? `${stem}_${count}` : stem;
}

// The changes that rename an entry; a region takes along all that names it.
export function renaming(data, path, name) {
  const changes = [{ path, rename: name }], [section, old] = path;
  if (section !== "regions") return changes;
  for (const each of mentions(data)) if (each.name === old) changes.push({ path: each.path, value: name });
  return isTable(data.materials) && old in data.materials ? [...changes, { path: ["materials", old], rename: name }] : changes;
}
