// Small helpers for the page. Text only ever enters it as text, never as markup.

/**
 * The element with an id.
 * @template {Element} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  /** @type {Function} */
  const expected = type ?? HTMLElement;
  const found = /** @type {Element | null} */ (document.getElementById(id));
  if (!(found instanceof expected)) throw new Error(`The page lacks #${id}.`);
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...children);
  return created;
}

/**
 * Keeps the text's node, and leaves equal text alone, which spares the browser most of a layout.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  const node = target.firstChild;
  if (!(node instanceof Text) || text === '') target.textContent = text;
  else if (node.data !== text) node.data = text;
}

/**
 * Leaves an equal attribute alone, which spares the browser a look at its styles.
 * @param {Element} target
 * @param {string} name
 * @param {string | boolean} value
 */
export function setAttribute(target, name, value) {
  if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

/**
 * @param {Element} target
 * @param {boolean} isBusy
 */
export function setBusy(target, isBusy) {
  setAttribute(target, 'aria-busy', isBusy);
}

/**
 * A copy of the element that a `<template>` holds.
 * @param {string} id
 */
export function stamp(id) {
  const { content } = byId(id, HTMLTemplateElement);
  return /** @type {HTMLElement} */ (document.importNode(content, true).firstElementChild);
}

/**
 * The first element of a class within another.
 * @template {Element} [T=HTMLElement]
 * @param {Element} root
 * @param {string} className
 * @param {new () => T} [type]
 */
export function partOf(root, className, type) {
  /** @type {Function} */
  const expected = type ?? HTMLElement;
  const found = root.querySelector(`.${className}`);
  if (!(found instanceof expected)) throw new Error(`The page lacks .${className}.`);
  return /** @type {T} */ (found);
}

/**
 * For a button that goes away when it is pressed. The second click of a double click would land on
 * whichever one takes its place.
 * @param {HTMLElement} button
 * @param {() => void} act
 */
export function onSingleClick(button, act) {
  button.addEventListener('click', ({ detail }) => detail < 2 && act());
}

/**
 * Closes a menu on Escape or a press elsewhere, and gives the function that closes it.
 * @param {HTMLDetailsElement} details
 */
export function asMenu(details) {
  function close() {
    details.open = false;
    details.querySelector('summary')?.focus();
  }
  details.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  addEventListener('pointerdown', (event) => {
    if (details.open && !event.composedPath().includes(details)) details.open = false;
  });
  return close;
}

/**
 * Has the browser download a file.
 * @param {string} name
 * @param {Blob} content
 */
export function saveFile(name, content) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
