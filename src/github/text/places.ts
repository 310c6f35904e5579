import type { Incident } from "../../core/incident.js";
import type { Origin } from "../../core/location.js";
import { code, message } from "./markdown.js";

export function originOf({ location }: Incident): Origin {
  return { path: location.path, line: location.start?.line };
}

const encodeSegment = (segment: string) =>
  encodeURIComponent(Buffer.from(segment).toString()).replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29"));

/** Links to the files of one commit. */
export class Places {
  constructor(
    private readonly webUrl: string,
    private readonly commit: string,
  ) {}

  link({ path, line }: Origin): string {
    const label = code(line ? `${path}:${line}` : path || ".");
    const address = `${this.webUrl}/blob/${this.commit}/${path.split("/").map(encodeSegment).join("/")}`;
    return this.webUrl && address.length < 1000 ? `[${label}](${address}${line ? `#L${line}` : ""})` : label;
  }

  describe(incident: Incident): string {
    return `${code(incident.id)} in ${this.link(originOf(incident))}: ${message(incident.message)}`;
  }
}
