// The file system, for the command line and the language server alike.
export { type Decoded, decode } from "./encodings.js";
export { DISK, installedLibrary } from "./host.js";
export { isInstalled, libraryFileIn, libraryFolder } from "./toolchain.js";
export { FolderWatcher, MATTERS } from "./watcher.js";
