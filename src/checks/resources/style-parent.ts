import type { XmlElement } from "../../api/index.js";

/** The name of the style that a `<style>` extends, unless that is the platform's. Without `parent`, `A.B` extends `A`. */
export function parentStyleOf(style: XmlElement): string | undefined {
  const written = style.value("parent")?.trim();
  if (written !== undefined) {
    return written === "" || /^\?|\bandroid:/.test(written) ? undefined : written.replace(/^.*[/:@]/, "");
  }
  const name = style.value("name") ?? "";
  return name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : undefined;
}
