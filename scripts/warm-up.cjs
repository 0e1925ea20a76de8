// Runs the built program, and saves V8's compiled code of each script that it loaded and that has none yet.
// Usage: node scripts/warm-up.cjs ARGUMENTS…
const { existsSync, writeFileSync } = require("node:fs");
const v8 = require("node:v8");
const vm = require("node:vm");

/** As cli/launch.ts and disk/packages.ts look for them. */
const CACHES = new Map([
  [require.resolve("../dist/main.js"), "main.cache"],
  ...["typescript", "@babel/parser"].map((name) => [
    require.resolve(name),
    `${name.replace(/\W/g, "")}-${require(`${name}/package.json`).version}.cache`,
  ]),
]);

// V8 takes a cache only under the flags that it was made with, and the next start has the default ones.
v8.setFlagsFromString = () => {};
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const path = `dist/${CACHES.get(options.filename)}`;
    process.on("exit", () => {
      if (!existsSync(path)) writeFileSync(path, this.createCachedData());
      if (process.exitCode === 1) process.exitCode = 0;
    });
  }
};
require("../dist/cli.js");
