// Rules as code. They run with `--trust-rules`.
import { defineDetector, defineIssue, defineRegistry } from "lintel";

export const LongSleep = defineIssue({
  id: "LongSleep",
  brief: "Long sleep",
  explanation: "A sleeping thread does no other work and is slow to cancel. Schedule the work instead.",
  category: "Performance",
  severity: "warning",
  options: { limit: { description: "The longest sleep that passes, in milliseconds", default: 1000 } },
});

const longSleep = defineDetector({
  issues: [LongSleep],
  code: {
    calls: {
      "java.lang.Thread#sleep"(call, context) {
        const time = context.symbols.constantOf(call.arguments[0]);
        if (typeof time === "number" && time > Number(context.option(LongSleep, "limit"))) {
          context.report(LongSleep, call, `\`Thread.sleep()\` blocks this thread for ${time} ms`);
        }
      },
    },
  },
});

export default defineRegistry({ vendor: { name: "House rules" }, api: 1, detectors: [longSleep] });
