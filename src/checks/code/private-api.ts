import { type Call, type CodeContext, defineDetector, defineIssue, type Node, unwrap } from "../../api/index.js";
import { stringOf } from "./expressions.js";

export const PrivateApi = defineIssue({
  id: "PrivateApi",
  brief: "Hidden API is reached by reflection",
  category: "Correctness",
  priority: 6,
  severity: "warning",
  explanation: `
    What is not in the SDK can differ between manufacturers and vanish in any release, and since Android 9 the runtime
    blocks much of it. Code that works on your device then fails on others. Use a public API.
  `,
  example: {
    path: "src/Device.kt",
    bad: `fun properties() = Class.forName("android.os.SystemProperties")`,
    good: `fun model() = android.os.Build.MODEL`,
  },
  limits:
    "Lintel has no list of restricted members, so every hidden member is reported under this id, whether or not it is blocked.",
});

const MESSAGE = "is not part of the SDK, so it may be missing or blocked on any device";

/** Libraries and the test runner live under `android.` too. */
const PLATFORM_NAME = /^(?:com\.android\.internal\.|android\.(?!support\.|arch\.|databinding\.|test\.))/;

function checkClassName({ node, arguments: [argument] }: Call, context: CodeContext): void {
  const name = stringOf(argument, context) ?? "";
  const dotted = name.replaceAll("$", ".");
  if (!PLATFORM_NAME.test(name) || context.symbols.findClass(dotted)) return;
  context.report(PrivateApi, node, `\`${name}\` ${MESSAGE}`);
}

/** The class that `Foo.class`, `Foo::class.java` or `Class.forName("Foo")` stands for. */
function reflectedClassName(expression: Node, context: CodeContext): string | undefined {
  const node = unwrap(expression);
  if (node.kind === "reference" && node.name.text === "java" && node.receiver)
    return reflectedClassName(node.receiver, context);
  if (node.kind === "call" && node.name.text === "forName")
    return stringOf(node.arguments[0]?.value, context)?.replaceAll("$", ".");
  const symbol = node.kind === "classLiteral" ? context.symbols.resolve(node.receiver) : undefined;
  return symbol?.kind === "class" ? symbol.name : undefined;
}

function checkMember({ node, receiver, method, arguments: [argument] }: Call, context: CodeContext): void {
  const name = stringOf(argument, context);
  const ownerName = (receiver && reflectedClassName(receiver, context)) ?? "";
  const owner = PLATFORM_NAME.test(ownerName) ? context.symbols.findClass(ownerName) : undefined;
  if (name === undefined || owner?.origin !== "platform") return;
  const isPublic = method.name === "getDeclaredField" ? owner.findField(name) : owner.findMethods(name)[0];
  if (!isPublic) context.report(PrivateApi, node, `\`${ownerName}#${name}\` ${MESSAGE}`);
}

export const privateApi = defineDetector({
  issues: [PrivateApi],
  code: {
    calls: {
      "java.lang.Class#forName java.lang.ClassLoader#loadClass": checkClassName,
      "java.lang.Class#getDeclaredField|getDeclaredMethod": checkMember,
    },
  },
});
