import { copyFileSync, existsSync } from "node:fs";
import { run } from "probot";
import { packagePath } from "../../core/package.js";

/** Probot's page, which registers an App from the working folder's app.yml and writes its credentials to `.env`. */
export async function offerRegistration(): Promise<void> {
  if (!existsSync("app.yml")) copyFileSync(packagePath("app.yml"), "app.yml");
  await run(() => undefined);
}
