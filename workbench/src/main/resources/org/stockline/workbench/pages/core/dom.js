// Elements as functions, such as p({ class: "aside" }, text). A string is only ever text, never markup.

export const { h, render, Fragment } = preact;
export const { useState, useEffect, useLayoutEffect, useRef } = preactHooks;

export const tags = /** @type {Tags} */ (
  new Proxy(
    {},
    {
      get:
        (_, name) =>
        (/** @type {any} */ first, /** @type {Child[]} */ ...rest) =>
          first?.constructor === Object ? h(String(name), first, ...rest) : h(String(name), null, first, ...rest),
    },
  )
);

/** @param {Child[]} children */
export const group = (...children) => h(Fragment, null, ...children);

/** @param {string} label @param {() => unknown} onClick @param {Attributes<HTMLButtonElement>} [more] */
export const action = (label, onClick, more) =>
  tags.button({ type: "button", onClick: () => onClick(), ...more }, label);

/** @param {() => unknown} submit @returns {(event: Event) => void} a form's handler, which stays on the page */
export const submitting = (submit) => (event) => {
  event.preventDefault();
  submit();
};
