// The name of the module that a file defines.

export function moduleName(file: string): string {
  const [base] = file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1).split(".");
  return base.charAt(0).toUpperCase() + base.slice(1);
}
