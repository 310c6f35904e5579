import { defineDetector, defineIssue, parseResourceUrl, type Range, type XmlElement } from "../../api/index.js";

export const ReferenceType = defineIssue({
  id: "ReferenceType",
  brief: "Alias of a resource of another type",
  category: "Correctness",
  priority: 8,
  severity: "fatal",
  explanation: `
    A value that refers to another resource is an alias of it, and code loads it as the alias's type. When the target is
    of another type, that fails at run time. A drawable may stand for a colour or a mipmap.
  `,
  example: {
    path: "res/values/colors.xml",
    bad: `<resources><color name="backdrop">@drawable/sky</color></resources>`,
    good: `<resources><drawable name="backdrop">@drawable/sky</drawable></resources>`,
  },
});

export const AaptCrash = defineIssue({
  id: "AaptCrash",
  brief: "Style that creates an id",
  category: "Correctness",
  priority: 8,
  severity: "fatal",
  explanation: `
    Some versions of the resource compiler crash, without saying where, on a style that sets \`android:id\` to a new id.
    Declare the id with \`<item type="id" name="…" />\`, and refer to it without the \`+\`.
  `,
  example: {
    path: "res/values/styles.xml",
    bad: `<resources>\n  <style name="Bar"><item name="android:id">@+id/bar</item></style>\n</resources>`,
    good: `<resources>\n  <item type="id" name="bar" />\n  <style name="Bar"><item name="android:id">@id/bar</item></style>\n</resources>`,
  },
});

const IMAGES = ["drawable", "mipmap", "color"];
const ALSO_ACCEPTED = new Map([
  ["drawable", IMAGES],
  ["mipmap", IMAGES],
]);
const SINGLE_VALUES = "item string dimen color drawable bool integer fraction";

function rangeOfText({ contentRange, document }: XmlElement): Range {
  const written = document.text.slice(contentRange.start, contentRange.end);
  return { start: contentRange.end - written.trimStart().length, end: contentRange.start + written.trimEnd().length };
}

export const valueReferences = defineDetector({
  issues: [ReferenceType, AaptCrash],
  xml: {
    in: ["values"],
    elements: {
      [SINGLE_VALUES](element, context) {
        const url = parseResourceUrl(element.text);
        if (!url || url.isThemeAttribute || url.type === "macro") return;
        if (element.parent?.name === "style" && element.value("name") === "android:id" && url.isNew) {
          const message = `\`@+id/${url.name}\` in a style can crash \`aapt\`; declare the id, and use \`@id/${url.name}\``;
          context.report(AaptCrash, element, message);
        }
        const type = element.name === "item" ? element.value("type") : element.name;
        if (element.parent !== context.document.root || type === undefined || type === url.type) return;
        if (ALSO_ACCEPTED.get(type)?.includes(url.type)) return;
        context.report(
          ReferenceType,
          rangeOfText(element),
          `This alias must refer to a \`@${type}/\`, not a \`@${url.type}/\``,
        );
      },
    },
  },
});
