import { defineDetector, defineIssue, qualifiedNameOf } from "lintel";

export const CompiledLogCall = defineIssue({
  id: "CompiledLogCall",
  brief: "Compiled code logs directly",
  explanation: `
    This code writes to the device's log without \`LogUtils\`, so a release build cannot silence it. Rebuild the
    library, or strip its calls with an R8 rule.`,
  category: "Security",
  severity: "warning",
});

export const compiledLog = defineDetector({
  issues: [CompiledLogCall],
  bytecode: {
    calls: {
      "android.util.Log#v|d|i|w|e|wtf"(instruction, _method, context) {
        if (qualifiedNameOf(context.classFile.name) === "com.example.LogUtils") return;
        context.report(CompiledLogCall, instruction, `This compiled code calls \`Log.${instruction.member.name}()\``);
      },
    },
  },
});
