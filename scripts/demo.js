// `npm run demo [-- REPOSITORY BASE HEAD]`. It uses only Node's own modules until it has installed the rest.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

function run(command, args) {
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(`${root}/node_modules/tsx`))
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
run(process.execPath, ["scripts/build.js"]);
process.env.INIT_CWD ??= process.cwd();
run(process.execPath, ["--import", "tsx", "scripts/demo/main.ts", ...process.argv.slice(2)]);
