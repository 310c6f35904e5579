import { defineDetector, defineIssue, type FileContext, fileNameOf } from "../../api/index.js";

export const UnsafeDynamicallyLoadedCode = defineIssue({
  id: "UnsafeDynamicallyLoadedCode",
  brief: "Native code loaded from a path",
  category: "Security",
  priority: 4,
  severity: "warning",
  explanation: `
    \`load\` runs the library at any path, and a file in a writable place may have been swapped for another.
    \`loadLibrary\` looks only in the app's and the system's library folders, which cannot be changed after installation.
  `,
  example: {
    path: "src/Codec.kt",
    bad: `fun start(folder: String) = System.load("$folder/libcodec.so")`,
    good: `fun start() = System.loadLibrary("codec")`,
  },
});

export const UnsafeNativeCodeLocation = defineIssue({
  id: "UnsafeNativeCodeLocation",
  brief: "Native code among assets or resources",
  category: "Security",
  priority: 4,
  severity: "warning",
  explanation: `
    Native code in \`assets\` or \`res\` must be copied to a writable folder before it can run, and there it can be
    tampered with. Put libraries in \`jniLibs\`, from where the system installs them read-only.
  `,
  limits: "An asset is opened only when it has no extension, or one that native code goes by, such as `.so` or `.bin`.",
});

const ELF_SIGNATURE = [0x7f, 0x45, 0x4c, 0x46];
/** Assets can be huge, so the name decides which are read. */
const MAY_BE_NATIVE = /^[^.]+$|\.(?:so|bin|elf|exe|out|ko|pie|arm\w*|x86\w*|aarch64|\d+)$/;

function checkContent(context: FileContext): void {
  if (!ELF_SIGNATURE.every((byte, index) => context.bytes[index] === byte)) return;
  const message = context.file.path.endsWith(".so")
    ? "A shared library belongs in `jniLibs`, not in the `res` or `assets` folder"
    : "An embedded executable can be tampered with once it is copied out; ship it as a library in `jniLibs`";
  context.report(UnsafeNativeCodeLocation, context.file, message);
}

export const loadedCode = defineDetector({
  issues: [UnsafeDynamicallyLoadedCode],
  code: {
    mentions: ["System", "Runtime"],
    calls: {
      "java.lang.System#load, java.lang.Runtime#load"(call, context) {
        context.report(UnsafeDynamicallyLoadedCode, call, "`load` runs code from any path; prefer `loadLibrary`");
      },
    },
  },
});

export const nativeCodeLocation = defineDetector({
  issues: [UnsafeNativeCodeLocation],
  binary: { in: ["raw"], file: checkContent },
  other: {
    applies: ({ path }) => /(?:^|(?:^|\/)src\/\w+\/)assets\//.test(path) && MAY_BE_NATIVE.test(fileNameOf(path)),
    file: checkContent,
  },
});
