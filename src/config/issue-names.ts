import type { Issue } from "../api/issue.js";

export function idsOf(issue: Issue): string[] {
  return [issue.id, ...issue.aliases];
}

/** `Usability:Icons` answers to itself, to `Icons`, and then to `Usability`. */
export function categoryNames(category: string): string[] {
  const colon = category.indexOf(":");
  return colon < 0 ? [category] : [category, category.slice(colon + 1), category.slice(0, colon)];
}

/** All that a setting may call the issue, most specific first. */
export function namesOf(issue: Issue): string[] {
  return [...idsOf(issue), ...categoryNames(issue.category)];
}

/** The items of a comma-separated list. */
export function splitList(list: string): string[] {
  return list
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}
