export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Strings become text nodes, so names from the model can never be read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

export function button(text: string, className: string, action: () => void): HTMLButtonElement {
  const created = element("button", className, text);
  created.addEventListener("click", action);
  return created;
}

/** A labelled drop-down list that reports the index of the chosen item. */
export function selector(label: string, items: string[], chosen: number, choose: (index: number) => void): HTMLElement {
  const select = element("select", "", ...items.map((item) => element("option", "", item)));
  select.selectedIndex = chosen;
  select.name = label;
  select.addEventListener("change", () => choose(select.selectedIndex));
  return element("label", "", label, select);
}

/** A labelled field that reports its text when Enter is pressed. */
export function field(label: string, text: string, enter: (text: string) => void): HTMLElement {
  const input = element("input", "");
  input.value = text;
  input.name = label;
  input.spellcheck = false;
  input.addEventListener("change", () => enter(input.value.trim()));
  return element("label", "", label, input);
}

/** Replaces a container's content, and gives the keyboard focus back to the control of the same name. */
export function refill(container: HTMLElement, ...children: Node[]): void {
  const focused = container.contains(document.activeElement) ? document.activeElement?.getAttribute("name") : null;
  container.replaceChildren(...children);
  if (focused) {
    container.querySelector<HTMLElement>(`[name="${CSS.escape(focused)}"]`)?.focus();
  }
}

export const NAMES = { eve: "Eve", adam: "Adam", chance: "Chance" };
