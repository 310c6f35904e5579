// The names under which a change to a file's declarations shows in other files.
import { groupBy, perObject } from "../core/collections.js";
import type { AnnotationInfo, ClassInfo, MemberInfo, SourceDeclarations } from "../summaries/declarations.js";
import { resourceWord, wordsOfCode } from "../summaries/words.js";
import { getterNames, propertyNames, setterNames } from "../symbols/accessor-names.js";

/** A name that every file is taken to use. */
export const EVERYTHING = "*";

/** Says that the declaration `name` changed, and that code which uses it holds one of `words`. */
export type OnChange = (words: readonly string[], name: string) => void;

/** Kotlin calls these with no name written. */
const OPERATOR =
  /^(?:[gs]et|invoke|iterator|hasNext|next|contains|compareTo|equals|component\d+|[gs]etValue|provideDelegate|inc|dec|not|range(?:To|Until)|unary(?:Plus|Minus)|(?:plus|minus|times|div|rem)(?:Assign)?)$/;

const has = (member: MemberInfo, modifier: string): boolean => member.modifiers?.includes(modifier) ?? false;
const lastSegment = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
const annotationTexts = (annotations: readonly AnnotationInfo[] = []): string[] =>
  annotations.flatMap(({ type, source }) => [type, source ?? ""]);

/** The names that a declaration's meaning depends on. */
function mentionsOf(member: MemberInfo): Set<string> {
  const texts: (string | undefined)[] = [...annotationTexts(member.annotations), ...(member.typeParameters ?? [])];
  if (member.kind === "class") texts.push(...(member.supertypes ?? []));
  else texts.push(member.type);
  if (member.kind === "field") texts.push(member.receiver, member.initializer, member.delegate, member.getter);
  if (member.kind === "function") {
    texts.push(member.receiver, member.body);
    for (const { type, annotations } of member.parameters ?? []) texts.push(type, ...annotationTexts(annotations));
  }
  return wordsOfCode(texts.join(" "));
}

/** A file is visited once for each wave of changed words. */
const rememberedMentionsOf = perObject<MemberInfo, ReadonlySet<string>>(mentionsOf);

function spellingsOf({ kind, name, annotations }: MemberInfo): string[] {
  const jvmNames = (annotations ?? []).flatMap(({ type, source }) =>
    lastSegment(type) === "JvmName" ? (source?.match(/\w+/g) ?? []) : [],
  );
  const accessors = kind === "field" ? [...getterNames(name), ...setterNames(name)] : propertyNames(name);
  const getsInCapitals = kind === "function" ? /^[gs]et([A-Z]{2,}?)([A-Z][a-z].*)?$/.exec(name) : null;
  if (getsInCapitals) accessors.push(`${getsInCapitals[1]?.toLowerCase()}${getsInCapitals[2] ?? ""}`);
  // A name in backticks can hold several words.
  return [...wordsOfCode(name), ...jvmNames, ...accessors];
}

const isSingleMethod = ({ form, members = [] }: ClassInfo): boolean =>
  form === "interface" &&
  members.filter((member) => member.kind === "function" && !has(member, "default") && !has(member, "static")).length <=
    2;

/** Code that has the class at hand uses the member without naming it. */
function isUsedUnnamed(member: MemberInfo, owner: ClassInfo): boolean {
  if (member.kind === "class") return member.form === "companion";
  if (member.kind === "field") return member.isComponent === true && (has(owner, "data") || owner.form === "record");
  return OPERATOR.test(member.name) || owner.form === "annotation" || isSingleMethod(owner);
}

/** Checks ask a class whether it has a constructor, an override or an annotated member. */
function isAskedOfClass(member: MemberInfo, isJava: boolean): boolean {
  if (member.name === "<init>") return true;
  if (has(member, "private") || member.kind === "class") return false;
  const canOverride = isJava && member.kind === "function" && !has(member, "static");
  return canOverride || has(member, "override") || member.annotations !== undefined;
}

function importedName(statement: string): string {
  return lastSegment(statement.split(" as ").at(-1) ?? "");
}

/** Follows changes through one file's declarations: a member whose type or body names something changed has changed too. */
class Spread {
  /** What each changed word in this file goes back to. */
  readonly #changed = new Map<string, string>();
  readonly #done = new Set<MemberInfo>();
  readonly #owners = new Map<MemberInfo, ClassInfo | undefined>();

  constructor(
    readonly declarations: SourceDeclarations,
    readonly onChange: OnChange,
  ) {
    const index = (members: readonly MemberInfo[], owner?: ClassInfo): void => {
      for (const member of members) {
        this.#owners.set(member, owner);
        if (member.kind === "class") index(member.members ?? [], member);
      }
    };
    index(declarations.members);
  }

  markWord(word: string, origin: string): void {
    if (!this.#changed.has(word)) this.#changed.set(word, origin);
  }

  markAll(origin?: string): void {
    for (const member of this.#owners.keys()) this.mark(member, origin ?? member.name);
  }

  mark(member: MemberInfo, origin: string): void {
    if (this.#done.has(member)) return;
    this.#done.add(member);
    const owner = this.#owners.get(member);
    // A constructor is called by its class's name, but leaves what the class is alone.
    if (member.name === "<init>") return this.onChange(owner ? [owner.name] : [], origin);
    const words = spellingsOf(member);
    for (const word of words) this.markWord(word, origin);
    const isOperator = !owner && has(member, "operator");
    if (!has(member, "private")) this.onChange(isOperator ? [EVERYTHING] : words, origin);
    if (owner && isUsedUnnamed(member, owner)) this.mark(owner, origin);
  }

  markOwnerOf(member: MemberInfo): void {
    const owner = this.#owners.get(member);
    if (owner) this.mark(owner, member.name === "<init>" ? owner.name : member.name);
  }

  /** `outside` gives the origin of a word that changed elsewhere. */
  finish(outside: (word: string) => string | undefined): void {
    const originAmong = (words: Iterable<string>): string | undefined => {
      for (const word of words) {
        const origin = this.#changed.get(word) ?? outside(word);
        if (origin !== undefined) return origin;
      }
      return undefined;
    };
    for (const statement of this.declarations.imports) {
      const segments = (statement.split(" as ")[0] ?? "").split(".");
      const last = segments.at(-1) ?? "";
      const classes = segments.filter((segment) => /^[A-Z]/.test(segment));
      const origin = originAmong([
        ...classes,
        ...(last === "*" ? [] : [last]),
        ...(classes.includes("R") ? [resourceWord(last)] : []),
      ]);
      if (origin !== undefined && last === "*") this.markAll(origin);
      else if (origin !== undefined) this.markWord(importedName(statement), origin);
    }
    const mentions = new Map([...this.#owners.keys()].map((member) => [member, rememberedMentionsOf(member)]));
    for (let count = -1; count !== this.#done.size;) {
      count = this.#done.size;
      for (const [member, words] of mentions) {
        const origin = this.#done.has(member) ? undefined : originAmong(words);
        if (origin !== undefined) this.mark(member, origin);
      }
    }
  }
}

/** Reports the declarations of a file that depend on words which changed elsewhere, each with that word as its origin. */
export function spreadThrough(
  declarations: SourceDeclarations,
  isChanged: (word: string) => boolean,
  onChange: OnChange,
): void {
  const spread = new Spread(declarations, onChange);
  if (isChanged(EVERYTHING)) spread.markAll(EVERYTHING);
  spread.finish((word) => (isChanged(word) ? word : undefined));
}

const headerOf = (member: MemberInfo): string => JSON.stringify({ ...member, members: undefined });
const signatureOf = (member: MemberInfo): string =>
  JSON.stringify({
    ...member,
    members: undefined,
    body: undefined,
    initializer: undefined,
    getter: undefined,
    delegate: undefined,
  });

function markDifferences(spread: Spread, own: readonly MemberInfo[], other: readonly MemberInfo[]): void {
  const namesakes = groupBy(other, ({ name }) => name);
  for (const member of own) {
    const candidates = namesakes.get(member.name) ?? [];
    if (!candidates.some((each) => headerOf(each) === headerOf(member))) {
      spread.mark(member, member.name);
      const isAsked = isAskedOfClass(member, spread.declarations.language === "java");
      if (isAsked && !candidates.some((each) => signatureOf(each) === signatureOf(member))) spread.markOwnerOf(member);
    }
    if (member.kind !== "class") continue;
    const twin = candidates.find((each) => each.kind === "class");
    markDifferences(spread, member.members ?? [], twin?.members ?? []);
  }
}

/** Reports the declarations of one version of a file that the other version lacks, or means differently. */
export function compareDeclarations(
  own: SourceDeclarations,
  other: SourceDeclarations | undefined,
  onChange: OnChange,
): void {
  const spread = new Spread(own, onChange);
  const [ours, theirs] = [new Set(own.imports), new Set(other?.imports)];
  const imports = [
    ...own.imports.filter((each) => !theirs.has(each)),
    ...[...theirs].filter((each) => !ours.has(each)),
  ];
  const frameOf = (file: SourceDeclarations): string => JSON.stringify([file.packageName, file.annotations]);
  if (!other || frameOf(own) !== frameOf(other) || imports.some((each) => each.endsWith("*"))) spread.markAll();
  else markDifferences(spread, own.members, other.members);
  for (const name of imports.map(importedName)) spread.markWord(name, name);
  spread.finish(() => undefined);
}
