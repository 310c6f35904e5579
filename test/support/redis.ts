import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { temporaryFolder } from "./repository.js";
import { freePort, until } from "./waiting.js";

export const hasRedis = !spawnSync("redis-server", ["--version"]).error;

/** A server of its own, which keeps nothing. */
export async function startRedis() {
  const port = await freePort();
  const server = spawn("redis-server", ["--port", String(port), "--bind", "127.0.0.1", "--save", ""], {
    cwd: temporaryFolder(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  let output = "";
  server.stdout.on("data", (data) => (output += data));
  await until("redis-server", () => /ready to accept/i.test(output));
  let databases = 0;
  return {
    /** Each call gives an empty database. */
    newUrl: () => `redis://127.0.0.1:${port}/${databases++}`,
    async stop() {
      server.kill("SIGKILL");
      await exited;
    },
  };
}
