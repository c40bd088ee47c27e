// XML for a worker, which has no DOMParser. Names lose their prefixes; no entity is ever expanded.
import { Parser } from "saxen";
import { InputError } from "../../model/errors.ts";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

const MAX_DEPTH = 100;
/** Of those held at once: some dozens for each of 50,000 places. */
const MAX_ELEMENTS = 3_000_000;
const BUILT_IN: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

// saxen's own decoder garbles characters beyond U+FFFF, such as emoji.
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (whole, code, name) =>
    Number(`0${code}`) <= 0x10ffff
      ? String.fromCodePoint(Number(`0${code}`))
      : (BUILT_IN[name] ?? whole),
  );
}

/**
 * The root element. `take` sees each element as it ends, and returns true to leave it out of the
 * tree, which keeps a large file from being held whole.
 */
export function parseXml(xml: string, take?: (element: Element) => boolean): Element {
  const document: Element = { name: "", attributes: {}, children: [], text: "" };
  const open = [{ element: document, heldBefore: 0 }];
  const innermost = (): Element => open.at(-1)?.element ?? document;
  let held = 0;
  new Parser()
    .on("openTag", (name, given) => {
      const attributes: Element["attributes"] = {};
      for (const [key, value] of Object.entries(given() || {}))
        attributes[localName(key)] = decodeEntities(value);
      const element = { name: localName(name), attributes, children: [], text: "" };
      open.push({ element, heldBefore: held++ });
      if (open.length > MAX_DEPTH || held > MAX_ELEMENTS)
        throw new InputError("this XML is too large or too deeply nested to be a list of places");
    })
    .on("closeTag", () => {
      const { element = document, heldBefore = 0 } = open.pop() ?? {};
      if (take?.(element)) held = heldBefore;
      else innermost().children.push(element);
    })
    .on("text", (text) => {
      innermost().text += decodeEntities(text);
    })
    .on("cdata", (text) => {
      innermost().text += text;
    })
    .on("attention", (declaration) => {
      if (/<!ENTITY/i.test(declaration))
        throw new InputError(
          "this XML declares entities, which are not expanded; remove its DOCTYPE",
        );
    })
    .on("error", ({ message }, locate) => {
      throw new InputError(`line ${locate().line + 1}: this is not valid XML (${message})`);
    })
    .parse(xml);
  const [root] = document.children;
  if (!root || open.length > 1) throw new InputError("this XML ends early; is the file cut short?");
  return root;
}

/** The first element down this path of names. */
export function child(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((found, name) => found?.children.find((item) => item.name === name), element);
}

export const textOf = (element: Element | undefined, ...path: string[]): string | undefined =>
  child(element, ...path)?.text.trim();

/** The outermost elements of this name, in the order of the file. */
export function descendants(element: Element | undefined, name: string): Element[] {
  return (element?.children ?? []).flatMap((item) =>
    item.name === name ? [item] : descendants(item, name),
  );
}
