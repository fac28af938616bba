// node warm-cli.cjs LAUNCHER ARGUMENT...: runs the command, and keeps the code that was compiled for it.
const { writeFileSync } = require("node:fs");

const [launcher] = process.argv.splice(2, 1);
const { cacheFile, start } = require(launcher);
const script = start();
process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
