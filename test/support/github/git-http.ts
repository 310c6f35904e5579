import { spawn } from "node:child_process";
import type { IncomingMessage, ServerResponse } from "node:http";
import { GIT_ENVIRONMENT } from "./git.js";

/** Git's smart protocol, spoken by git itself. As on GitHub, any commit can be fetched by its id. */
export function serveGit(folder: string, request: IncomingMessage, body: Buffer, response: ServerResponse): void {
  const isAdvertising = request.method === "GET";
  const protocol = String(request.headers["git-protocol"] ?? "");
  const args = ["upload-pack", "--stateless-rpc", ...(isAdvertising ? ["--advertise-refs"] : []), folder];
  const git = spawn("git", ["-c", "uploadpack.allowAnySHA1InWant=true", ...args], {
    env: { ...GIT_ENVIRONMENT, GIT_PROTOCOL: protocol },
    stdio: ["pipe", "pipe", "ignore"],
  });
  response.writeHead(200, {
    "content-type": `application/x-git-upload-pack-${isAdvertising ? "advertisement" : "result"}`,
  });
  if (isAdvertising && !protocol.includes("version=2")) response.write("001e# service=git-upload-pack\n0000");
  git.stdin.on("error", () => undefined).end(body);
  git.stdout.pipe(response);
  response.on("close", () => git.kill());
}
