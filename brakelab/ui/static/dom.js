// Elements are only ever made here, from nodes and plain text, so a name or a title cannot become markup.
export const byId = (id) => document.getElementById(id);

export function el(tag, properties = {}, ...children) {
  const { data = {}, style = {}, attributes = {}, ...rest } = properties;
  const node = Object.assign(document.createElement(tag), rest);
  Object.assign(node.dataset, data);
  Object.assign(node.style, style);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return fill(node, ...children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export const button = (text, onclick, properties = {}) => el("button", { type: "button", onclick, ...properties }, text);
export const words = (key) => String(key).replaceAll("_", " ");
export const number = (value) => String(Number(value.toPrecision(4)));
export const sentence = ({ key, reason }) => (key ? `${key}: ${reason}` : reason.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()));
