import { z } from "zod";
import { type Job, jobSchema } from "./job.js";

const VERSION = 1;

const storedJob = z.object({
  version: z.literal(VERSION),
  job: jobSchema,
  attempts: z.number(),
  begun: z.array(z.string()),
});

export type StoredJob = z.infer<typeof storedJob>;

export function encodeJob(job: Job, attempts = 0, begun: readonly string[] = []): string {
  return JSON.stringify({ version: VERSION, job, attempts, begun });
}

/** "newer" is a job that a later Lintel stored, as happens while machines are upgraded one by one. */
export function decodeJob(text: string): StoredJob | "newer" | "damaged" {
  try {
    const value = JSON.parse(text) as { version?: number };
    return (value.version ?? 0) > VERSION ? "newer" : storedJob.parse(value);
  } catch {
    return "damaged";
  }
}
