// What `tsc --checkJs --strict false` says of one file, without a process for each.
import ts from "typescript";

export const FLAGS = "--allowJs --checkJs --noEmit --strict false --lib esnext --module preserve --skipLibCheck".split(
  " ",
);

export class Tsc {
  options = ts.parseCommandLine(FLAGS).options;
  host = ts.createCompilerHost(this.options);
  parsed = new Map();
  counts = new Map();

  errorsIn(path, text) {
    const getSourceFile = (name, how) => {
      if (name === path) return ts.createSourceFile(name, text, how);
      if (!this.parsed.has(name)) this.parsed.set(name, this.host.getSourceFile(name, how));
      return this.parsed.get(name);
    };
    if (!this.counts.has(path + text)) {
      const program = ts.createProgram([path], this.options, { ...this.host, getSourceFile });
      this.counts.set(path + text, program.getSemanticDiagnostics(program.getSourceFile(path)).length);
    }
    return this.counts.get(path + text);
  }
}
