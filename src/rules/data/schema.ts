// The format of rules.yml. schemas/rules.schema.json is generated from it.
import { z } from "zod";
import { messageOf } from "../../core/errors.js";
import { linearRegex } from "../../core/linear-regex.js";
import { SEVERITIES } from "../../core/severity.js";
import { ID_ADVICE, ID_PATTERN } from "../admit.js";

const MOST_ITEMS = 200;
/** Matching takes the text's length times this. */
const MOST_PATTERN_STEPS = 5000;

function oneOrMore<Item extends z.ZodType>(item: Item, what: string) {
  return z
    .union([item, z.array(item).min(1).max(MOST_ITEMS)], { error: `expected ${what}, or a list of them` })
    .transform((value) => (Array.isArray(value) ? value : [value]) as z.output<Item>[]);
}

const text = (most: number) => z.string().trim().min(1, "it is empty").max(most);
const matching = (pattern: RegExp, what: string) => z.string().max(300).regex(pattern, `expected ${what}`);

const CLASS = "a qualified name such as `android.util.Log`";
const className = matching(/^[A-Za-z_][\w$]*(\.[A-Za-z_][\w$]*)*$/, CLASS);
const classNames = oneOrMore(className, CLASS);
const methodNames = oneOrMore(matching(/^([A-Za-z_][\w$]*|<init>)$/, "a method's name, without brackets"), "a name");
const tags = oneOrMore(matching(/^[A-Za-z_][\w.$:-]*$/, "a tag such as `TextView`"), "a tag");
const globs = oneOrMore(text(256), "a glob");

const pattern = z
  .string()
  .min(1, "it is empty")
  .max(1000)
  .superRefine((source, context) => {
    try {
      if (linearRegex().RE2JS.compile(source).programSize() > MOST_PATTERN_STEPS) throw new Error("it is too large");
    } catch (error) {
      context.addIssue(`this is no pattern that RE2 runs: ${messageOf(error).replace(/^error parsing regexp: /, "")}`);
    }
  });

const examples = oneOrMore(z.union([z.string(), z.record(z.string(), z.string())]), "a text or files by path");

const kinds = {
  "forbid-call": oneOrMore(
    z.strictObject({
      class: className.describe("The class, or the package of top-level Kotlin functions."),
      methods: methodNames.optional().describe("`<init>` is a constructor. Default: all."),
    }),
    "`{ class: …, methods: […] }`",
  ).describe("Reports calls of these methods, and references to them."),
  "forbid-class": classNames.describe("Reports uses of these classes, or of all in these packages."),
  "forbid-string": pattern.describe("Reports the string literals in Kotlin and Java that hold a match of this RE2 pattern."),
  "forbid-element": tags.describe("Reports these elements in resources and manifests."),
  "forbid-dependency": oneOrMore(
    matching(/^[\w.-]+(:[\w.-]+)?$/, "`group:artifact` or `group`, without a version"),
    "`group:artifact`",
  ).describe("Reports these Gradle dependencies."),
  "require-annotation": z
    .strictObject({ "subclass-of": classNames, annotation: classNames.describe("Any one of these will do.") })
    .describe("Reports the concrete subclasses that lack the annotation."),
  "require-attribute": z
    .strictObject({
      element: tags.describe("A qualified name covers its subclasses too."),
      attribute: matching(/^([\w-]+:)?[\w.-]+$/, "a name such as `android:hint`").describe("Without a prefix, any but `tools` will do."),
    })
    .describe("Reports the elements that lack the attribute."),
};

export type RuleKind = keyof typeof kinds;
export const RULE_KINDS = Object.keys(kinds) as RuleKind[];
const CODE_KINDS: readonly RuleKind[] = ["forbid-call", "forbid-class", "forbid-string", "require-annotation"];

const REPLACEMENTS: Readonly<Partial<Record<RuleKind, readonly [RegExp, string]>>> = {
  "forbid-call": [/^[A-Za-z_][\w.]*(#\w+)?$/, "a method's name, a qualified class, or `com.example.Class#method`"],
  "forbid-class": [/^[A-Za-z_][\w.]*$/, CLASS],
  "forbid-string": [/^[^"\\$\r\n]*$/, "a text without quotes, backslashes, dollar signs or line breaks"],
  "forbid-element": [/^[A-Za-z_][\w.:-]*$/, "a tag"],
  "forbid-dependency": [/^[\w.-]+:[\w.-]+(:[\w.+-]+)?$/, "`group:artifact:version`"],
  "require-attribute": [/^/, "the attribute's value"],
};

const ruleFields = z.strictObject({
  id: z.string().regex(ID_PATTERN, ID_ADVICE).describe("Names the rule in reports, lint.xml and suppressions."),
  message: text(1000).overwrite((message) => message.replace(/\s+/g, " ")).describe("What each incident says. Put code in backticks."),
  brief: text(200).optional().describe("A title. Default: the message."),
  explanation: text(10_000).optional().describe("Why it matters. Default: the message."),
  severity: z.enum(SEVERITIES).default("warning"),
  category: text(100).default("Correctness"),
  priority: z.int().min(1).max(10).default(5),
  "enabled-by-default": z.boolean().default(true),
  "checks-tests": z.boolean().default(false).describe("Also check test sources."),
  aliases: oneOrMore(z.string().regex(ID_PATTERN, ID_ADVICE), "an id").optional().describe("Former ids."),
  links: oneOrMore(z.url({ protocol: /^https?$/ }), "an address").optional(),
  ...z.object(kinds).partial().shape,
  "except-in": classNames.optional().describe("Classes and packages in which nothing is reported."),
  paths: z
    .strictObject({
      include: globs.optional().describe("Report only on files that match one of these globs."),
      exclude: globs.optional().describe("Never report on files that match one of these globs."),
    })
    .optional(),
  replacement: z.string().max(300).optional().describe("What to write instead. It becomes a suggestion."),
  bad: examples.optional().describe("Examples that `lintel rules test` expects to be reported."),
  good: examples.optional().describe("Examples that it expects to be clean."),
});

export type DataRule = z.output<typeof ruleFields>;

function checkCombination(rule: DataRule, context: z.RefinementCtx): void {
  const complain = (path: string[], message: string): void => context.addIssue({ code: "custom", path, message });
  const [kind, second] = RULE_KINDS.filter((each) => rule[each] !== undefined);
  if (!kind) return complain([], `it needs one of ${RULE_KINDS.map((each) => `\`${each}\``).join(", ")}`);
  if (second) return complain([second], `a rule does one thing, and this one has \`${kind}\``);
  if (rule["except-in"] && !CODE_KINDS.includes(kind)) complain(["except-in"], `\`${kind}\` is not about code: use \`paths\``);
  if (rule.replacement === undefined) return;
  const [form, what] = REPLACEMENTS[kind] ?? [];
  if (!form?.test(rule.replacement)) complain(["replacement"], what ? `expected ${what}` : `\`${kind}\` takes none`);
}

export const ruleSchema = ruleFields
  .superRefine(checkCombination, { when: ({ issues }) => issues.length === 0 })
  .meta({ oneOf: RULE_KINDS.map((kind) => ({ required: [kind] })) });

/** With `rule` left open, one rule's mistake does not stop the others. */
export function fileSchemaOf<Rule extends z.ZodType>(rule: Rule) {
  return z
    .strictObject({
      vendor: z
        .strictObject({ name: text(100), "feedback-url": z.url({ protocol: /^https?$/ }).optional(), contact: text(200).optional() })
        .optional()
        .describe("Whose rules these are, for reports."),
      rules: z.array(rule).max(1000).default([]),
    })
    .meta({ title: "rules.yml", description: "A team's own rules for Lintel, written as data." });
}

export function rulesJsonSchema(): object {
  return z.toJSONSchema(fileSchemaOf(ruleSchema), { io: "input", target: "draft-7" });
}
