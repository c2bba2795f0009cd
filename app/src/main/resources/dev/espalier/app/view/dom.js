export function byId(id) {
  return document.getElementById(id);
}

// Makes an element. A child that is a string stays text.
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
