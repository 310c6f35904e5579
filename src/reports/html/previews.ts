// Pictures of the icons that an incident names, as `data:` addresses.
import { getOrCreate } from "../../core/collections.js";
import { extensionOf } from "../../core/paths.js";
import type { XmlElement } from "../../syntax/xml/nodes.js";
import { parseXml } from "../../syntax/xml/parse.js";
import type { ReportFiles } from "../model.js";
import { h, type Html } from "./markup.js";

const BITMAP_TYPES = new Map(Object.entries({ png: "png", webp: "webp", gif: "gif", jpg: "jpeg", jpeg: "jpeg" }));
const LARGEST_PICTURE = 256 * 1024;
const ALL_PICTURES = 8 * 1024 * 1024;
const UNKNOWN_COLOUR = "#777";

/** Android puts the alpha first, and CSS last. */
function colourOf(value: string | undefined): string {
  if (value === undefined || value.endsWith("/transparent")) return "none";
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return UNKNOWN_COLOUR;
  const alphaDigits = (value.length - 1) % 4 === 0 ? (value.length - 1) / 4 : 0;
  return `#${value.slice(1 + alphaDigits)}${value.slice(1, 1 + alphaDigits)}`;
}

function shapesOf(parent: XmlElement): Html[] {
  return parent.children.map((element) => {
    const value = (name: string) => element.value(`android:${name}`);
    const number = (name: string, usual = 0): number => Number(value(name) ?? usual) || 0;
    if (element.name === "group") {
      const [x, y] = [number("pivotX"), number("pivotY")];
      const transform = `translate(${x + number("translateX")} ${y + number("translateY")}) rotate(${number("rotation")}) scale(${number("scaleX", 1)} ${number("scaleY", 1)}) translate(${-x} ${-y})`;
      return h`<g transform="${transform}">${shapesOf(element)}</g>`;
    }
    if (element.name !== "path") return h``;
    const fill = element.children.length > 0 ? UNKNOWN_COLOUR : colourOf(value("fillColor"));
    const rule = value("fillType") === "evenOdd" ? "evenodd" : "nonzero";
    return h`<path d="${value("pathData")}" fill="${fill}" fill-rule="${rule}" fill-opacity="${number("fillAlpha", 1)}" stroke="${colourOf(value("strokeColor"))}" stroke-width="${number("strokeWidth")}"/>`;
  });
}

function svgOf(text: string, path: string): string | undefined {
  try {
    const { root } = parseXml(text, path);
    const box = `0 0 ${root.value("android:viewportWidth")} ${root.value("android:viewportHeight")}`;
    const svg = h`<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="${box}">${shapesOf(root)}</svg>`;
    return root.name === "vector" ? svg.source : undefined;
  } catch {
    // The report already has a notice for a file that does not parse.
    return undefined;
  }
}

function addressOf(files: ReportFiles, path: string): string | undefined {
  const type = BITMAP_TYPES.get(extensionOf(path));
  const text = /(^|\/)(drawable|mipmap)[^/]*\/[^/]+\.xml$/.test(path) ? files.text(path)?.content : undefined;
  const content = type ? files.bytes(path) : text && svgOf(text, path);
  if (!content || content.length > LARGEST_PICTURE) return undefined;
  return `data:image/${type ?? "svg+xml"};base64,${Buffer.from(content).toString("base64")}`;
}

/** Gives no more pictures once the report holds its share. */
export function createPreviews(files: ReportFiles): (path: string) => string | undefined {
  const addresses = new Map<string, string | undefined>();
  let budget = ALL_PICTURES;
  return (path) => {
    const address = budget > 0 ? getOrCreate(addresses, path, () => addressOf(files, path)) : undefined;
    budget -= address?.length ?? 0;
    return address;
  };
}
