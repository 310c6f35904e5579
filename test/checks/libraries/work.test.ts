import { SpecifyForegroundServiceType } from "../../../src/checks/libraries/work/foreground-service-type.js";
import { SpecifyJobSchedulerIdRange } from "../../../src/checks/libraries/work/job-id-range.js";
import { BadPeriodicWorkRequestEnqueue } from "../../../src/checks/libraries/work/periodic-enqueue.js";
import { cases, using, xml } from "./support.js";

const { kt } = using("androidx.work:work-runtime-ktx:2.10.0", "androidx.work.* android.app.job.JobService");

cases(BadPeriodicWorkRequestEnqueue, {
  "follows the builders": kt(`fun f(manager: WorkManager, period: java.time.Duration) {
    [|manager.enqueue(PeriodicWorkRequestBuilder<Worker>(period).addTag("a").build())|]
    manager.enqueue(OneTimeWorkRequestBuilder<Worker>().build())
  }`),
});

cases(SpecifyForegroundServiceType, {
  "names the one type that is missing": {
    files: [
      ...kt("fun f(note: android.app.Notification) = [|ForegroundInfo(1, note, 1 or 8)|]"),
      xml(
        "AndroidManifest.xml",
        `<manifest><application><service android:name="androidx.work.impl.foreground.SystemForegroundService"
          android:foregroundServiceType="camera|dataSync" /></application></manifest>`,
      ),
    ],
    says: "`location`",
  },
  "spares one without a type": kt("fun f(note: android.app.Notification) = ForegroundInfo(1, note)"),
});

cases(SpecifyJobSchedulerIdRange, {
  "reports once": kt("abstract class [|Cleanup|] : JobService()\nabstract class Backup : JobService()"),
});
