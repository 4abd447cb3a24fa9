/** Makes an element. Strings among its children become text, and never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) made.append(child);
  return made;
}

export function span(className: string, text: string): HTMLElement {
  return element("span", { className }, text);
}

export function note(text: string): HTMLElement {
  return element("p", { className: "note" }, text);
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Fills `parent` with buttons of which one is chosen, and returns the function that marks it. */
export function chooser(
  parent: HTMLElement,
  names: readonly string[],
  choose: (name: string) => void,
): (chosen: string) => void {
  const isTabs = parent.role === "tablist";
  const buttons = names.map((name) =>
    element(
      "button",
      { type: "button", role: isTabs ? "tab" : null, onclick: () => choose(name) },
      name,
    ),
  );
  parent.replaceChildren(...buttons);
  return (chosen: string): void => {
    for (const [index, button] of buttons.entries())
      button.setAttribute(
        isTabs ? "aria-selected" : "aria-current",
        String(names[index] === chosen),
      );
  };
}
