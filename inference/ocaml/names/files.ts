// What a file's name says: its module, and its kind.

export function moduleName(file: string): string {
  const [base] = file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1).split(".");
  return base.charAt(0).toUpperCase() + base.slice(1);
}

export const isOcaml = (path: string): boolean => /\.mli?$/i.test(path);
export const isInterface = (path: string): boolean => /\.mli$/i.test(path);
