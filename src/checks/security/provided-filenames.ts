import {
  type Call,
  defineDetector,
  defineIssue,
  type Expression,
  followValue,
  originsOf,
  type Resolver,
  unwrap,
} from "../../api/index.js";

const copyNamed = (name: string): string => `import android.database.Cursor
import android.provider.OpenableColumns
import java.io.File

fun target(folder: File, cursor: Cursor): File {
  val name = cursor.getString(cursor.getColumnIndex(OpenableColumns.DISPLAY_NAME))
  return File(folder, ${name})
}`;

export const UnsanitizedFilenameFromContentProvider = defineIssue({
  id: "UnsanitizedFilenameFromContentProvider",
  brief: "File named by a content provider",
  category: "Security",
  priority: 6,
  severity: "warning",
  explanation: `
    The app behind a \`content:\` address chooses its display name, and may choose \`../../shared_prefs/login.xml\`. A file
    made with that name overwrites one of yours. Make up a name of your own, or strip the folders from the given one.
  `,
  links: ["https://developer.android.com/privacy-and-security/risks/untrustworthy-contentprovider-provided-filename"],
  example: { path: "src/Import.kt", bad: copyNamed("name"), good: copyNamed(`name.substringAfterLast("/")`) },
});

function isDisplayNameColumn(index: Expression, symbols: Resolver): boolean {
  return originsOf(index, symbols).some((origin) => {
    const lookup = symbols.callOf(origin);
    return (
      lookup?.method.name.startsWith("getColumnIndex") && symbols.constantOf(lookup.arguments[0]) === "_display_name"
    );
  });
}

/** `File(name).name` is itself a way to strip the folders, and a canonical path is there to be checked. */
function isSanitized(file: Call, symbols: Resolver): boolean {
  return followValue(file.node, symbols).receives("getName", "getCanonicalPath", "getCanonicalFile", "normalize");
}

export const providedFilenames = defineDetector({
  issues: [UnsanitizedFilenameFromContentProvider],
  code: {
    mentions: ["DISPLAY_NAME", "_display_name"],
    calls: {
      "android.database.Cursor#getString"({ node, arguments: [index] }, context) {
        const { symbols } = context;
        if (!index || !isDisplayNameColumn(index, symbols)) return;
        const flow = followValue(node, symbols, { passesOn: () => false });
        if (flow.receives("contains", "matches", "indexOf")) return;
        for (const { call } of flow.escapes) {
          if (call?.method.ownerName !== "java.io.File" || call.method.name !== "<init>") continue;
          const name = call.arguments
            .map((value) => value && unwrap(value))
            .find((value) => value && flow.expressions.has(value));
          if (!name || isSanitized(call, symbols)) continue;
          const message = `\`${context.textOf(name)}\` comes from a \`ContentProvider\` and may hold "../"; sanitize it before making a \`File\``;
          context.report(UnsanitizedFilenameFromContentProvider, name, message);
        }
      },
    },
  },
});
