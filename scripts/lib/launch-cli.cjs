// Starts the bundled command from compiled code, since compiling it takes longer than checking a small file.
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const bundle = join(__dirname, "main.js");
/** The build leaves this for the Node that it ran on. */
exports.cacheFile = join(__dirname, `main-${process.arch}-${process.versions.v8}.cache`);

/** Runs the bundle as `require` would, and gives the script, from which the build takes the compiled code. */
exports.start = (cachedData) => {
  const { Script } = require("node:vm");
  const source = `(function (exports, require, __filename, __dirname) {${readFileSync(bundle, "utf8")}\n})`;
  const script = new Script(source, { filename: bundle, cachedData });
  // The parts that load on demand require it.
  const loaded = (require.cache[bundle] = { id: bundle, filename: bundle, loaded: true, exports: {} });
  script.runInThisContext()(loaded.exports, require, bundle, __dirname);
  return script;
};

if (require.main === module) {
  if (existsSync(exports.cacheFile)) {
    exports.start(readFileSync(exports.cacheFile));
  } else {
    // From Node 22.1 on, Node keeps such a cache itself.
    require("node:module").enableCompileCache?.();
    require(bundle);
  }
}
