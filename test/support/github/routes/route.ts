import type { HostedRepository } from "../hosted-repository.js";
import { found, type User } from "../model.js";
import type { Pull } from "../pull.js";
import type { StandIn } from "../stand-in.js";
import type { Grant } from "../tokens.js";

export interface Call<Body = unknown> {
  github: StandIn;
  url: URL;
  params: Record<string, string>;
  /** It has passed its operation's schema. */
  body: Body;
}

export interface RepositoryCall<Body = unknown> extends Call<Body> {
  repository: HostedRepository;
  grant: Grant;
  user: User;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  data?: unknown;
  /** In place of `data`, for what JSON.stringify cannot write. */
  text?: string;
}

/** By operation id: the permission that it needs, and what it does. */
export type Routes = Record<string, [need: string, handle: (call: RepositoryCall<never>) => Answer | Promise<Answer>]>;

export function pullOf({ repository, params }: RepositoryCall): Pull {
  return found(repository.pulls[Number(params.pull_number ?? params.issue_number) - 1]);
}

export function page<T>({ url }: Call, items: T[], parameter = "page"): Answer & { data: T[] } {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const number = Number(url.searchParams.get(parameter) ?? 1);
  const next = new URL(url);
  next.searchParams.set(parameter, String(number + 1));
  const headers: Record<string, string> = number * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { headers, data: items.slice((number - 1) * size, number * size) };
}
