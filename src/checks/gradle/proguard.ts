import { defineDetector, defineIssue, parseProguard, type ProguardRule, replace } from "../../api/index.js";

const keepingViews = (option: string): string =>
  `-${option} class * {\n  public <init>(android.content.Context, android.util.AttributeSet);\n}`;

export const Proguard = defineIssue({
  id: "Proguard",
  brief: "Rule that does not keep custom views",
  category: "Correctness",
  priority: 8,
  severity: "fatal",
  explanation: `
    \`-keepclasseswithmembernames\` prevents renaming, but not removal. A view that only layouts mention looks unused,
    so its constructor is removed, and the release build crashes on that layout. \`-keepclasseswithmembers\` keeps it.
  `,
  example: {
    path: "proguard.cfg",
    bad: keepingViews("keepclasseswithmembernames"),
    good: keepingViews("keepclasseswithmembers"),
  },
});

const GENERAL_RULES = ["app.Activity", "app.Service", "content.BroadcastReceiver", "content.ContentProvider"].map(
  (name) => `public class * extends android.${name}`,
);

export const ProguardSplit = defineIssue({
  id: "ProguardSplit",
  brief: "Copy of the SDK's ProGuard rules",
  category: "Correctness",
  priority: 3,
  severity: "warning",
  explanation: `
    Early tools copied the rules that every app needs into each new project, where they never get corrected. In a
    project without Gradle, list the SDK's \`tools/proguard/proguard-android.txt\` in \`proguard.config\` of
    \`project.properties\`, and keep only your own rules in this file.
  `,
  example: {
    path: "proguard.cfg",
    bad: GENERAL_RULES.map((rule) => `-keep ${rule}`).join("\n"),
    good: "-keep class com.example.Model { *; }",
  },
});

function firstOfGeneralRules(rules: readonly ProguardRule[]): ProguardRule | undefined {
  const found = GENERAL_RULES.map((text) => rules.find((rule) => rule.option === "keep" && rule.text === text));
  return found.includes(undefined) ? undefined : found[0];
}

export const proguard = defineDetector({
  issues: [Proguard, ProguardSplit],
  other: {
    applies: ({ kind, path }) => kind === "proguard" || (kind === "other" && /\.(txt|cfg)$/.test(path)),
    file(context) {
      const { file, module } = context;
      // Without Gradle, `proguard.config` may name any file, and such files lie at the project's top.
      const isAtTop = file.path.lastIndexOf("/") <= module.folder.length;
      if (file.kind !== "proguard" && (module.isGradle || !isAtTop)) return;
      const { rules } = parseProguard(context.source.content);
      const weak = rules.find(
        ({ option, text }) => option === "keepclasseswithmembernames" && /^class \* \{ ?public <init> ?\(/.test(text),
      );
      if (weak) {
        const written = context.textOf(weak.optionRange);
        context.report(
          Proguard,
          weak,
          "`-keepclasseswithmembernames` lets these be removed; use `-keepclasseswithmembers`",
          {
            fix: replace(weak.optionRange, written.replace("membernames", "members")),
          },
        );
      }
      const general = module.isGradle ? undefined : firstOfGeneralRules(rules);
      if (general)
        context.report(
          ProguardSplit,
          general,
          "These general rules are the SDK's; refer to its `proguard-android.txt`",
        );
    },
  },
});
