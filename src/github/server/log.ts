import { getTransformStream } from "@probot/pino";
import { destination, type Logger, pino } from "pino";
import type { Environment } from "../environment.js";

/** Probot's log, with its formats and Sentry, less the payloads that its errors carry. */
export async function openLog(environment: Environment): Promise<Logger> {
  const { LOG_LEVEL, LOG_FORMAT, LOG_LEVEL_IN_STRING, LOG_MESSAGE_KEY, SENTRY_DSN, NODE_ENV } = environment;
  const stream = await getTransformStream({
    logFormat: LOG_FORMAT ?? (NODE_ENV === "production" ? "json" : "pretty"),
    logLevelInString: LOG_LEVEL_IN_STRING === "true",
    sentryDsn: SENTRY_DSN,
  });
  // A log on a full disk must not end the App.
  stream.pipe(destination(1).on("error", () => undefined) as unknown as NodeJS.WritableStream);
  const paths = ["err.event", "err.errors", "err.aggregateErrors", "err.request", "err.response"];
  return pino(
    { name: "lintel", level: LOG_LEVEL, messageKey: LOG_MESSAGE_KEY, redact: { paths, remove: true } },
    stream,
  );
}
