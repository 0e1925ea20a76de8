// The command line: arguments in, an exit code out.
import { Command, CommanderError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { check, FORMATS } from "./check.js";
import { explain, infer } from "./explain.js";
import { complain, EXIT, messageOf } from "./terminal.js";

function exitingWith<Args extends unknown[]>(run: (...args: Args) => number | Promise<number>) {
  return async (...args: Args): Promise<void> => {
    process.exitCode = await run(...args);
  };
}

const program = new Command("whytype")
  .description("Explains the type errors in OCaml programs.")
  .version(manifest.version)
  .exitOverride()
  .addHelpText("after", "\nExit codes: 0 no errors, 1 errors in the input, 2 it could not run.");

program
  .command("check")
  .description("report the errors in files and folders")
  .argument("<path...>", "files, folders, or - for standard input")
  .addOption(new Option("--format <format>", "how to print the results").choices(Object.keys(FORMATS)).default("text"))
  .action(exitingWith(check));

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
  .command("lsp")
  .description("run the language server")
  .requiredOption("--stdio", "talk over standard input and output")
  .option("--clientProcessId <id>", "end when this process does")
  .action(async () => (await import("../lsp-server/index.js")).serve());

// A reader that has seen enough, such as `head`, is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") complain(`cannot write the results: ${error.message}`);
  process.exit(error.code === "EPIPE" ? undefined : EXIT.couldNotRun);
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) complain(messageOf(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
});
