import { defineDetector, defineIssue } from "../../api/index.js";

export const SdCardPath = defineIssue({
  id: "SdCardPath",
  brief: "Hardcoded storage path",
  category: "Correctness",
  priority: 6,
  severity: "warning",
  explanation: `
    Where storage is mounted differs between devices, and between the users and profiles of one device. A path that
    starts with \`/sdcard\` or \`/data/data\` may work on your phone and fail on another. Ask the system: use
    \`Environment.getExternalStorageDirectory()\` for shared storage, and \`Context.getFilesDir()\` for the app's own files.
  `,
  links: ["https://developer.android.com/training/data-storage"],
  example: {
    path: "src/Export.kt",
    bad: `fun target() = java.io.File("/sdcard/export.csv")`,
    good: `fun target(context: android.content.Context) = java.io.File(context.getExternalFilesDir(null), "export.csv")`,
  },
});

const SHARED_STORAGE = /^(?:\/sdcard|\/mnt\/sdcard\/|\/system\/media\/sdcard|file:\/\/\/?sdcard\/)/;
const PRIVATE_STORAGE = /^\/data\/(?:data|user)\//;

export const sdCardPath = defineDetector({
  issues: [SdCardPath],
  code: {
    mentions: ["/sdcard", "/data/data/", "/data/user/"],
    nodes: {
      literal(literal, context) {
        const { value, parent } = literal;
        if (typeof value !== "string") return;
        // In "$root/sdcard" the path starts elsewhere.
        if (parent?.kind === "template" && parent.parts[0] !== literal) return;
        if (SHARED_STORAGE.test(value)) {
          const message = `"/sdcard/" differs between devices; use \`Environment.getExternalStorageDirectory().getPath()\``;
          context.report(SdCardPath, literal, message);
        } else if (PRIVATE_STORAGE.test(value)) {
          context.report(
            SdCardPath,
            literal,
            `"\`/data/\`" differs between users; use \`Context.getFilesDir().getPath()\``,
          );
        }
      },
    },
  },
});
