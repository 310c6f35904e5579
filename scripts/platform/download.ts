// Gets the packages that the data is made from, through the machine's own npm and apt set-up. What is there is reused.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DEBIAN_KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

function run(folder: string, command: string, ...parameters: string[]): string {
  return execFileSync(command, parameters, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** The folder `name`, filled by `fill` unless an earlier run finished it. */
function once(downloads: string, name: string, fill: (folder: string) => void): string {
  const folder = join(downloads, name.replace(/[^\w.-]+/g, "_"));
  if (existsSync(folder)) return folder;
  const unfinished = `${folder}.part`;
  mkdirSync(unfinished, { recursive: true });
  fill(unfinished);
  renameSync(unfinished, folder);
  return folder;
}

/** Returns the folder of the package's files that match `patterns`. */
export function npmPackage(downloads: string, specifier: string, patterns: readonly string[]): string {
  return once(downloads, specifier, (folder) => {
    const tarball = run(folder, "npm", "pack", "--silent", "--ignore-scripts", specifier).trim();
    run(folder, "tar", "xf", tarball, "--strip-components=1", "--wildcards", ...patterns);
  });
}

function debianArchive(folder: string): string {
  const sources = run(folder, "apt-get", "indextargets", "--no-release-info", "--format", "$(REPO_URI)").split("\n");
  const archive = sources.find((address) => address.endsWith("/debian/"));
  if (!archive) throw new Error("No apt source of this machine is a Debian archive");
  return archive;
}

/** Returns the folder of the upstream files that match `patterns`. The machine's apt state is left alone. */
export function debianSource(downloads: string, name: string, release: string, patterns: readonly string[]): string {
  return once(downloads, `${name}-${release}`, (folder) => {
    for (const part of ["lists/partial", "cache", "parts"]) mkdirSync(join(folder, "apt", part), { recursive: true });
    const list = join(folder, "apt/sources.list");
    writeFileSync(list, `deb-src [signed-by=${DEBIAN_KEYRING}] ${debianArchive(folder)} ${release} main\n`);
    const options = [
      `Dir::Etc::SourceList=${list}`,
      `Dir::Etc::SourceParts=${folder}/apt/parts`,
      `Dir::State::Lists=${folder}/apt/lists`,
      `Dir::Cache=${folder}/apt/cache`,
    ].flatMap((option) => ["-o", option]);
    run(folder, "apt-get", ...options, "update");
    // apt fails when the package's .dsc is missing, though the tarball arrives and is checked against the signed index.
    const { stderr } = spawnSync("apt-get", [...options, "source", "--download-only", `${name}/${release}`], {
      cwd: folder,
    });
    const tarball = readdirSync(folder).find((file) => file.endsWith(".orig.tar.xz"));
    if (!tarball) throw new Error(`Could not download ${name} of Debian ${release}: ${String(stderr)}`);
    run(folder, "tar", "xf", tarball, "--wildcards", "--no-anchored", ...patterns);
  });
}

/** Returns the folder of a binary package's files, in the version that the machine's apt would install. */
export function debianPackage(downloads: string, name: string): string {
  return once(downloads, name, (folder) => {
    run(folder, "apt-get", "download", name);
    const archive = readdirSync(folder).find((file) => file.endsWith(".deb"));
    if (!archive) throw new Error(`Could not download ${name}`);
    run(folder, "dpkg-deb", "--extract", archive, ".");
  });
}
