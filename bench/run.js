// Runs the benchmarks on the built program. Usage: npm run bench [-- NAME…]
const ALL = ["batch", "corpus", "editor", "javascript", "unification", "solve"];

const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
try {
  for (const name of names) {
    if (!ALL.includes(name)) throw new Error(`there is no benchmark ${name}; choose from ${ALL.join(", ")}`);
    console.log(`== ${name}`);
    await (await import(`./${name}.js`)).run();
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
