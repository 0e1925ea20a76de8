// The command line: arguments in, an exit code out.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { SEVERITIES } from "../diagnostics/index.js";
import manifest from "../package.json" with { type: "json" };
import { FORMATS } from "../reports/index.js";
import { ALGORITHM_NAMES, SOLVE_DEFAULTS } from "../solver/index.js";
import { type CheckOptions, check } from "./check.js";
import { explain, infer } from "./explain.js";
import { search } from "./search.js";
import { solve } from "./solve.js";
import { complain, EXIT, exitSoon, messageOf, print } from "./terminal.js";
import { watch } from "./watch.js";

function exitingWith<Args extends unknown[]>(run: (...args: Args) => number | Promise<number>) {
  return async (...args: Args): Promise<void> => {
    exitSoon(await run(...args));
  };
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

/** For an option that may be repeated. */
function oneOf(choices: readonly string[]): (name: string, earlier?: readonly string[]) => string[] {
  return (name, earlier = []) => {
    if (!choices.includes(name)) throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
    return [...earlier, name];
  };
}

const format = (choices: string[]): Option =>
  new Option("--format <format>", "how to print the results").choices(choices).default("text");

const program = new Command("whytype")
  .description("Explains the type errors in OCaml, JavaScript and TypeScript programs.")
  .version(manifest.version)
  .exitOverride()
  .configureOutput({ writeOut: print })
  .addHelpText("after", "\nExit codes: 0 no errors, 1 errors in the input, 2 it could not run.");

program
  .command("check")
  .description("report the errors in files and folders")
  .argument("<path...>", "files, folders, or - for standard input")
  .addOption(format(Object.keys(FORMATS)))
  .option("--javascript", "in folders, also check JavaScript and TypeScript files")
  .option("--fix", "apply the fixes that are sure, and report what is left")
  .option("--watch", "check again whenever a file changes")
  .option("--threads <n>", "how many threads to use; by default it depends on the number of files", count)
  .action((paths: string[], options: CheckOptions) => (options.watch ? watch : exitingWith(check))(paths, options));

program
  .command("infer")
  .description("print a file's signature, as ocamlc -i does")
  .argument("<file>")
  .action(exitingWith(infer));

program
  .command("explain")
  .description("show errors with all their steps, or why an expression has its type")
  .argument("<file[:line[:column]]>")
  .action(exitingWith(explain));

program
  .command("search")
  .description("find values by type, up to argument order, currying and tuple order")
  .argument("<type>")
  .argument("[file]", "also search this file's values")
  .addOption(format(["text", "json"]))
  .option("--limit <n>", "the most results; 0 for all", count, 20)
  .action(exitingWith(search));

program
  .command("solve")
  .description("solve equations, also under AC symbols, rewrite rules and Horn clauses")
  .argument("<file>")
  .addOption(format(["text", "json", "dot"]))
  .option("--limit <n>", "the most solutions of a query; 0 for all", count, SOLVE_DEFAULTS.limit)
  .option("--steps <n>", "the most work for a query; 0 for no bound", count, SOLVE_DEFAULTS.steps)
  .option("--algorithm <name>", `repeatable: ${ALGORITHM_NAMES.join(", ")}`, oneOf(ALGORITHM_NAMES))
  .option("--shortest", "search for the shortest path of a failure")
  .option("--minimal", "leave out solutions that are instances of others")
  .action(exitingWith(solve));

program
  .command("lsp")
  .description("run the language server")
  .requiredOption("--stdio", "talk over standard input and output")
  .option("--clientProcessId <id>", "end when this process does")
  .action(async () => (await import("../lsp-server/index.js")).serve());

const WARNINGS = Object.entries(SEVERITIES).flatMap(([code, severity]) => (severity === "warning" ? [code] : []));

for (const command of program.commands.filter((one) => ["check", "infer", "explain"].includes(one.name()))) {
  command
    .option("-I, --include <folder>", "also look for modules there; repeatable", (folder, earlier: string[] = []) => [
      ...earlier,
      folder,
    ])
    .option("--stdlib <folder>", "read the library from an installed compiler: the folder that ocamlc -where prints")
    .option("--allow <code>", `switch a warning off; repeatable: ${WARNINGS.join(", ")}`, oneOf(WARNINGS));
}

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) complain(messageOf(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
});
