import { defineDetector, defineIssue } from "../../api/index.js";

export const ExtraText = defineIssue({
  id: "ExtraText",
  brief: "Stray text in XML",
  category: "Correctness",
  priority: 3,
  severity: "error",
  explanation: `
    Manifests, layouts, menus and drawables hold only elements and attributes, and text between them is ignored. It often
    comes from a \`>\` that closed a tag too early, which leaves the attributes after it without effect.
  `,
  example: {
    path: "res/layout/main.xml",
    bad: `<FrameLayout>\n  android:padding="8dp">\n</FrameLayout>`,
    good: `<FrameLayout\n  android:padding="8dp">\n</FrameLayout>`,
  },
});

const LONGEST_QUOTE = 100;

export const extraText = defineDetector({
  issues: [ExtraText],
  xml: {
    in: "manifest layout menu drawable mipmap color anim animator interpolator transition navigation font".split(" "),
    document({ elements }, context) {
      const [stray] = elements
        .flatMap(({ content }) => content.filter((part) => part.kind === "text" && part.text.trim() !== ""))
        .sort((a, b) => a.start - b.start);
      if (!stray) return;
      const written = context.textOf(stray);
      const range = { start: stray.end - written.trimStart().length, end: stray.start + written.trimEnd().length };
      const text = stray.text.trim().replace(/\s+/g, " ");
      const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
      const severity = context.file.kind === "manifest" ? undefined : "warning";
      context.report(ExtraText, range, `This text stands outside any tag, and is ignored: "${quote}"`, { severity });
    },
  },
});
