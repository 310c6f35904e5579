import { type CodeContext, defineIssue } from "../../../api/index.js";

export const UseKtx = defineIssue({
  id: "UseKtx",
  brief: "A KTX extension says it more simply",
  category: "Productivity",
  severity: "warning",
  explanation: `
    AndroidX Core has Kotlin extensions for many of the platform's static helpers and begin-and-end pairs. They read in
    the order that things happen, and those that take a block cannot forget to apply, recycle or restore.
  `,
  options: {
    "remove-defaults": {
      description: "Leave arguments that equal the extension's defaults out of the fix.",
      default: true,
    },
    "require-present": {
      description: "Suggest extensions only where the module already has their library.",
      default: true,
    },
  },
  example: {
    path: "src/main/java/Links.kt",
    bad: `fun link(address: String) = android.net.Uri.parse(address)`,
    good: `import androidx.core.net.toUri\n\nfun link(address: String) = address.toUri()`,
    with: {
      "build.gradle": `plugins { id 'com.android.application' }\ndependencies { implementation 'androidx.core:core-ktx:1.16.0' }`,
    },
  },
});

export function canUseKtx(context: CodeContext): boolean {
  if (!context.isKotlin) return false;
  return context.option(UseKtx, "require-present") === false || context.module.dependsOn("androidx.core:core-ktx");
}

export const suggestion = (extension: string): string => `The KTX extension \`${extension}\` says this more simply`;
