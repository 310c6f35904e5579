import { type CodeScanner, defineDetector, defineIssue, type Issue, type Node, wrapped } from "../../api/index.js";

const SHARING = "To share a file, hand out a `content:` address from a `FileProvider`.";
const READING = "Every app on the device can read a world-readable file, with whatever private data is in it.";
const WRITING =
  "Every app on the device can change a world-writable file, and so feed your app data or code of its own.";

function modeIssue(id: string, brief: string, mode: string, risk: string): Issue {
  const opening = (name: string): string =>
    `import android.content.Context\n\nfun open(context: Context) = context.openFileOutput("notes", Context.${name})`;
  return defineIssue({
    id,
    brief,
    category: "Security",
    priority: 4,
    severity: "warning",
    explanation: `${risk} From Android 7, \`${mode}\` throws a \`SecurityException\`. Use \`MODE_PRIVATE\`. ${SHARING}`,
    example: { path: "src/Notes.kt", bad: opening(mode), good: opening("MODE_PRIVATE") },
  });
}

function setterIssue(id: string, brief: string, setter: string, risk: string): Issue {
  const calling = (ownerOnly: boolean): string => `fun allow(file: java.io.File) = file.${setter}(true, ${ownerOnly})`;
  return defineIssue({
    id,
    brief,
    category: "Security",
    priority: 6,
    severity: "warning",
    explanation: `\`${setter}(true, false)\` grants access to all, not only to the owner. ${risk} ${SHARING}`,
    example: { path: "src/Notes.kt", bad: calling(false), good: calling(true) },
  });
}

export const WorldReadableFiles = modeIssue(
  "WorldReadableFiles",
  "File created world-readable",
  "MODE_WORLD_READABLE",
  READING,
);
export const WorldWriteableFiles = modeIssue(
  "WorldWriteableFiles",
  "File created world-writable",
  "MODE_WORLD_WRITEABLE",
  WRITING,
);
export const SetWorldReadable = setterIssue("SetWorldReadable", "File made world-readable", "setReadable", READING);
export const SetWorldWritable = setterIssue("SetWorldWritable", "File made world-writable", "setWritable", WRITING);

/** Comparing a mode, or masking with it, creates nothing. */
function isOnlyTested(node: Node): boolean {
  const { parent } = wrapped(node);
  if (parent?.kind === "binary") return parent.operator !== "|" && parent.operator !== "+";
  const call = parent?.kind === "argument" ? parent.parent : parent;
  return parent?.kind === "branch" || (call?.kind === "call" && /^(?:and|inv)$/.test(call.name.text));
}

const onMode =
  (issue: Issue, verb: string): NonNullable<CodeScanner["references"]>[string] =>
  (node, { name }, context) => {
    if (node.kind !== "reference" || isOnlyTested(node)) return;
    context.report(issue, node, `\`${name}\` lets every app ${verb} the file`);
  };

const onSetter =
  (issue: Issue, verb: string): NonNullable<CodeScanner["calls"]>[string] =>
  (call, context) => {
    const [isGranted, isOwnerOnly] = call.arguments.map((argument) => context.symbols.constantOf(argument));
    if (isGranted === true && isOwnerOnly === false)
      context.report(issue, call, `This lets every app ${verb} the file`);
  };

export const fileModes = defineDetector({
  issues: [WorldReadableFiles, WorldWriteableFiles, SetWorldReadable, SetWorldWritable],
  code: {
    references: {
      "android.content.Context#MODE_WORLD_READABLE": onMode(WorldReadableFiles, "read"),
      "android.content.Context#MODE_WORLD_WRITEABLE": onMode(WorldWriteableFiles, "change"),
    },
    calls: {
      "java.io.File#setReadable": onSetter(SetWorldReadable, "read"),
      "java.io.File#setWritable": onSetter(SetWorldWritable, "change"),
    },
  },
});
