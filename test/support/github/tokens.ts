import { generateKeyPairSync, randomBytes, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { lazy } from "../../../src/core/collections.js";
import { packagePath } from "../../../src/core/package.js";
import { type Permissions, Refusal } from "./model.js";

export const APP = { id: 7, slug: "lintel" };
export const WORKFLOWS = { id: 15368, slug: "github-actions" };

export interface Grant {
  app: { id: number; slug: string };
  installation: number;
  permissions: Permissions;
  repositories?: number[];
}

export const appKeys = lazy(() =>
  generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs1", format: "pem" },
  }),
);

/** An installation has what app.yml asks for, so a call that needs more fails here as it would on GitHub. */
export const manifest = lazy(
  () =>
    parse(readFileSync(packagePath("app.yml"), "utf8")) as {
      default_permissions: Permissions;
      default_events: string[];
    },
);

/** `need` is such as `checks:write`. */
export function allows(permissions: Permissions, need: string): boolean {
  const [name = "", level] = need.split(":");
  return permissions[name] === "write" || permissions[name] === level;
}

export class Tokens {
  /** Expired ones too. */
  readonly issued = new Map<string, Grant>();
  readonly #expired = new Set<string>();

  issue(grant: Grant): string {
    // Far longer than the 40 characters that tokens once had.
    const token = `ghs_${grant.app.id}_${randomBytes(90).toString("base64url")}`;
    this.issued.set(token, grant);
    return token;
  }

  expireAll(): void {
    for (const token of this.issued.keys()) this.#expired.add(token);
  }

  grantOf(authorization = ""): Grant {
    const [scheme = "", value = ""] = authorization.split(" ");
    const token = /^basic$/i.test(scheme)
      ? Buffer.from(value, "base64")
          .toString()
          .replace(/^x-access-token:/, "")
      : value;
    const grant = this.issued.get(token);
    if (!grant || this.#expired.has(token)) throw new Refusal(401, "Bad credentials");
    return grant;
  }

  assertIsApp(authorization = ""): void {
    const [header, claims = "", signature = ""] = authorization.replace(/^bearer /i, "").split(".");
    const isSigned = verify(
      "sha256",
      Buffer.from(`${header}.${claims}`),
      appKeys().publicKey,
      Buffer.from(signature, "base64url"),
    );
    const { iss, exp } = isSigned ? JSON.parse(Buffer.from(claims, "base64url").toString()) : { iss: 0, exp: 0 };
    if (Number(iss) !== APP.id || exp * 1000 < Date.now())
      throw new Refusal(401, "A JSON web token could not be decoded");
  }
}
