import { defineDetector } from "../../../api/index.js";
import { kotlinExample } from "../library-issue.js";
import { workIssue } from "./issue.js";

export const BadPeriodicWorkRequestEnqueue = workIssue({
  id: "BadPeriodicWorkRequestEnqueue",
  brief: "Periodic work is enqueued without a unique name",
  severity: "warning",
  explanation: `
    Periodic work stays scheduled across restarts, and \`enqueue\` adds one more copy each time that it runs. Soon the job
    runs many times a period. \`enqueueUniquePeriodicWork\` keeps one.
  `,
  example: kotlinExample(
    "androidx.work.*",
    "fun schedule(manager: WorkManager, sync: PeriodicWorkRequest) {\n  manager.…\n}",
    "enqueue(sync)",
    `enqueueUniquePeriodicWork("sync", ExistingPeriodicWorkPolicy.KEEP, sync)`,
  ),
});

export const periodicEnqueue = defineDetector({
  issues: [BadPeriodicWorkRequestEnqueue],
  code: {
    calls: {
      "androidx.work.WorkManager#enqueue"(call, context) {
        const { symbols } = context;
        const type = call.arguments[0] && symbols.typeOf(call.arguments[0]);
        const request = symbols.isSubtype(type, "java.util.List") ? type?.arguments[0] : type;
        if (request?.name !== "androidx.work.PeriodicWorkRequest") return;
        const message = "Each `enqueue()` adds a copy of this periodic work; use `enqueueUniquePeriodicWork()`";
        context.report(BadPeriodicWorkRequestEnqueue, call, message);
      },
    },
  },
});
