import type { Origin } from "./location.js";

export type NoticeId = "ParserError" | "LintError" | "LintWarning" | "UnknownIssueId" | "ObsoleteLintCustomCheck";

/** Something that Lintel could not read or do. The engine reports it as an incident with this id. */
export interface Notice extends Origin {
  readonly id: NoticeId;
  readonly message: string;
}
