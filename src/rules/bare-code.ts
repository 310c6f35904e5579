// Finds code that a message leaves outside backticks. It must not cry wolf, so a plain capitalized name passes.
const NOT_PROSE = /`[^`]*`?|"[^"]*"|\bhttps?:\S+/g;

const CODE = [
  /\b[A-Za-z_][\w.#]*\(\)/, // a call
  /\b[A-Za-z_]\w*[.#][a-z]\w*\(/,
  /(?<!\w)@[A-Z]\w+/, // an annotation
  /\b(?:[a-z]\w*\.){2,}[A-Z]\w+/, // a qualified name
  /\b[A-Z]\w+#\w+/, // a member
  /\b(?:android|app|tools):[a-z]\w+/, // an attribute
  /\b[a-z]{2,}(?:[A-Z][a-z]+)+\b/, // camelCase
  /\b[A-Z]{2,}(?:_[A-Z\d]+)+\b/, // a constant
];

const LONGEST_MESSAGE = 2000;

/** Says what to mend. `names` are words that are known to be code here. */
export function complaintAboutMessage(message: string, names: readonly string[] = []): string | undefined {
  const prose = message.slice(0, LONGEST_MESSAGE).replace(NOT_PROSE, " ");
  const words = new Set(prose.split(/\W+/));
  const code = CODE.map((pattern) => pattern.exec(prose)?.[0]).find(Boolean) ?? names.find((name) => words.has(name));
  return code && `This message has code without backticks: put them around \`${code.replace(/\($/, "")}\``;
}
