// Runs a program under GNU time, which also counts the processes that it waits for.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/core/package.js";
import { temporaryFolder } from "../../test/support/repository.js";

export interface Sample {
  readonly wall: number;
  /** User and system seconds. */
  readonly cpu: number;
  readonly megabytes: number;
}

export interface Program {
  readonly command: readonly string[];
  readonly cwd?: string;
  /** The exit codes that do not mean a failure. Default: 0, and 1 for "found something". */
  readonly exitCodes?: readonly number[];
}

const GNU_TIME = process.platform === "darwin" ? "gtime" : "/usr/bin/time";

function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = temporaryFolder();
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function measure({ command, cwd, exitCodes = [0, 1] }: Program): Sample {
  return inTemporaryFolder((folder) => {
    const usage = join(folder, "usage");
    // Both slow every start of Node, and the commands measured here open no connection.
    const { NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...env } = process.env;
    const start = performance.now();
    const { status, stderr, error } = spawnSync(GNU_TIME, ["-q", "-f", "%U %S %M", "-o", usage, ...command], {
      cwd,
      env,
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const wall = (performance.now() - start) / 1000;
    if (error) throw new Error(`The benchmark needs GNU time at ${GNU_TIME}: ${error.message}`);
    if (!exitCodes.includes(status ?? -1) || /^Exception in thread|^Error: Could not/m.test(stderr)) {
      throw new Error(`${command.join(" ")} ended with ${status}: ${stderr.slice(-2000)}`);
    }
    const [user = 0, system = 0, kilobytes = 0] = readFileSync(usage, "utf8").trim().split(" ").map(Number);
    return { wall, cpu: user + system, megabytes: kilobytes / 1024 };
  });
}

/** Without `cacheDir`, the cache starts empty and is written as in any first run. */
export function measureLintel(args: readonly string[], cwd: string, cacheDir?: string): Sample {
  return inTemporaryFolder((empty) =>
    measure({
      command: [process.execPath, packagePath("dist/lintel.js"), ...args, "--quiet", "--cache-dir", cacheDir ?? empty],
      cwd,
    }),
  );
}

/** Takes turns, so that a change in the machine's load hits both alike. */
export function inTurns(runs: number, first: () => Sample, second: () => Sample): [Sample[], Sample[]] {
  const pairs = Array.from({ length: runs }, () => [first(), second()] as const);
  return [pairs.map(([sample]) => sample), pairs.map(([, sample]) => sample)];
}
