// `lintel rules init` and `lintel rules test`. Their work is imported only when one runs.
import { type Command, Option } from "commander";

export function addRuleCommands(program: Command): void {
  const rules = program.command("rules").description("write and test a team's own rules");
  rules
    .command("init")
    .description("write a rule as data, a rule as code and its test")
    .argument("[folder]", "where to write them", ".lintel")
    .action(async (folder: string) => (await import("./rules-init.js")).initRules(folder));
  rules
    .command("test")
    .description("load rules, and run their examples and tests; this runs their code")
    .argument("[paths...]", "folders, rule files or test files (default: the current folder)")
    // Asking to test them says as much.
    .addOption(new Option("--trust-rules").hideHelp())
    .action(async (paths: string[]) => {
      process.exitCode = await (await import("./rules-test.js")).testRules(paths);
    });
}
