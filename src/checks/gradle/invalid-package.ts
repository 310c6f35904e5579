import { type ClassFile, defineDetector, defineIssue, parseClassFile, readArchiveOf } from "../../api/index.js";

export const InvalidPackage = defineIssue({
  id: "InvalidPackage",
  brief: "Library that uses Java packages which Android lacks",
  category: "Correctness",
  priority: 6,
  severity: "error",
  enabledByDefault: false,
  explanation: `
    Android has only part of Java's class library: \`java.awt\`, \`javax.swing\` and \`javax.naming\` are among what it
    lacks. A library built for the desktop may use them, and throws \`NoClassDefFoundError\` when that code is reached.
    Look for a version for Android, or make sure that the app never takes that path.
  `,
  limits: "Only jars and aars that are checked in are read.",
});

/** The parts of Java SE of which Android has nothing. Other `javax` packages, such as `javax.inject`, are libraries. */
const ABSENT_PACKAGE = new RegExp(
  `^(${[
    "java/(applet|rmi|awt(?!/font/)|lang/(instrument|management)|net/http)",
    "javax/(accessibility|imageio|lang/model|management|naming|print|rmi|script|smartcardio|sound|swing|tools)",
    "javax/security/(sasl|auth/(kerberos|spi))",
  ].join("|")})/`,
);

function classesUsedBy({ superName, interfaces, methods }: ClassFile): string[] {
  const inCode = methods.flatMap(({ instructions }) =>
    instructions.flatMap(({ member, type }) => member?.owner ?? type ?? []),
  );
  return [superName ?? "", ...interfaces, ...inCode];
}

const packageOf = (className: string): string => className.slice(0, className.lastIndexOf("/")).replaceAll("/", ".");

export const invalidPackage = defineDetector({
  issues: [InvalidPackage],
  other: {
    applies: ({ kind, path }) => kind === "bytecode" && /\.(jar|aar)$/.test(path),
    file(context) {
      const firstUsers = readArchiveOf(context, ({ classes }) => {
        const own = new Set(classes.map(({ name }) => packageOf(name)));
        const users = new Map<string, string>();
        for (const entry of classes) {
          const file = parseClassFile(entry.read());
          for (const absent of classesUsedBy(file)
            .filter((name) => ABSENT_PACKAGE.test(name))
            .map(packageOf)) {
            if (!own.has(absent) && !users.has(absent)) users.set(absent, file.name.replaceAll("/", "."));
          }
        }
        return users;
      });
      for (const [absent, user] of firstUsers ?? []) {
        context.report(
          InvalidPackage,
          context.file,
          `Android has no \`${absent}\`, which \`${user}\` in this library uses`,
        );
      }
    },
  },
});
