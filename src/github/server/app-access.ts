import { createPrivateKey } from "node:crypto";
import { type Logger, Probot, ProbotOctokit } from "probot";
import { getOrCreate } from "../../core/collections.js";
import { UsageError } from "../../core/errors.js";
import type { Repository } from "../../jobs/job.js";
import { type Connection, fetchInTime, GitHubClient } from "../api/client.js";
import { Pace } from "../api/pace.js";
import type { Access, Identity } from "../session.js";
import { apiUrlOf, type Credentials, type Environment } from "../environment.js";

type OctokitOptions = NonNullable<ConstructorParameters<typeof ProbotOctokit>[0]>;

/** A cached token may be near its end, and a fetch can take minutes. */
const LEAST_TOKEN_LIFE_MILLISECONDS = 10 * 60_000;

/** Probot asks GitHub's public host for tokens even when it is aimed at an Enterprise Server. */
function octokitAimedAt(baseUrl: string): typeof ProbotOctokit {
  return ProbotOctokit.defaults((options: OctokitOptions) => ({
    ...options,
    auth: { ...options.auth, request: options.auth?.request?.defaults({ baseUrl, request: { fetch: fetchInTime } }) },
    throttle: { enabled: false },
    retry: { enabled: false },
  }));
}

export function probotFor(credentials: Credentials, environment: Environment): typeof Probot {
  try {
    createPrivateKey(credentials.privateKey);
  } catch {
    throw new UsageError("the private key is not a valid PEM file; see PRIVATE_KEY in .env.example");
  }
  const baseUrl = apiUrlOf(environment);
  return Probot.defaults({
    ...credentials,
    secret: environment.WEBHOOK_SECRET,
    baseUrl,
    Octokit: octokitAimedAt(baseUrl),
  });
}

/** Reaches GitHub as the App, and as each of its installations. */
export class AppAccess implements Access {
  /** For the App's own endpoints. */
  readonly asApp: Connection;
  readonly #installations = new Map<number, Connection>();
  #identity: Identity | undefined;

  private constructor(
    private readonly octokit: ProbotOctokit,
    private readonly environment: Environment,
  ) {
    this.asApp = this.#connect(async () => `Bearer ${(await this.#authenticate({ type: "app" })).token}`);
  }

  static async open(App: typeof Probot, environment: Environment, log: Logger): Promise<AppAccess> {
    return new AppAccess(await new App({ log }).auth(), environment);
  }

  connection(installationId: number): Connection {
    return getOrCreate(this.#installations, installationId, () =>
      this.#connect(async (refresh) => `token ${await this.#token({ installationId, refresh })}`),
    );
  }

  async identity(signal: AbortSignal): Promise<Identity> {
    if (this.#identity) return this.#identity;
    const { data } = await new GitHubClient(this.asApp, signal).octokit.rest.apps.getAuthenticated();
    return (this.#identity = { login: `${data?.slug}[bot]`, appId: this.environment.APP_ID });
  }

  /** Good for reading one repository, and nothing else. */
  gitToken(installationId: number, { id }: Repository, refresh: boolean): Promise<string> {
    return this.#token({ installationId, refresh, repositoryIds: [id], permissions: { contents: "read" } });
  }

  async #token(options: Record<string, unknown>): Promise<string> {
    const { token, expiresAt } = await this.#authenticate({ type: "installation", ...options });
    const isAging = !options.refresh && Date.parse(expiresAt) - Date.now() < LEAST_TOKEN_LIFE_MILLISECONDS;
    return isAging ? this.#token({ ...options, refresh: true }) : token;
  }

  #authenticate(options: Record<string, unknown>): Promise<{ token: string; expiresAt: string }> {
    return this.octokit.auth(options) as Promise<{ token: string; expiresAt: string }>;
  }

  #connect(authorization: Connection["authorization"]): Connection {
    const { LINTEL_WRITE_GAP_MS, LINTEL_RETRY_MS } = this.environment;
    const pace = new Pace(LINTEL_WRITE_GAP_MS);
    return { baseUrl: apiUrlOf(this.environment), pace, retryMilliseconds: LINTEL_RETRY_MS, authorization };
  }
}
