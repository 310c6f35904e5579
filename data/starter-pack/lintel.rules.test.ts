import { test } from "node:test";
import { java, kotlin, lint } from "lintel/testing";
import { LongSleep } from "./lintel.rules.js";

test("reports a long sleep in Kotlin and in Java, and not a short one", () => {
  lint()
    .files(
      kotlin(`
        const val MINUTE = 60_000L

        fun poll() {
            Thread.sleep(50)
            [|Thread.sleep(5 * MINUTE)|]
        }`),
      java(`
        class Poller {
            void poll() throws InterruptedException {
                [|Thread.sleep(2000)|];
            }
        }`),
    )
    .issues(LongSleep)
    .run()
    .expectMarked();
});
