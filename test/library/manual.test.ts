import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { it } from "vitest";
import { libraryExamples } from "../../scripts/lib/examples.js";

// A line that ends in `// → value` becomes an assertion. `npm run check:package` checks their types.
it.each(libraryExamples().map(({ title, code }, index) => [title, code, index]))(
  "the manual's example: %s",
  async (_, code, index) => {
    const asserted = code
      .replace(/^(.+); \/\/ → (.+)$/gm, "expect($1).toEqual($2);")
      .replace('"startable"', '"../../src/index.js"');
    const path = resolve(`.cache/manual/example-${index}.ts`);
    mkdirSync(resolve(".cache/manual"), { recursive: true });
    writeFileSync(path, `import { expect } from "vitest";\nexpect.hasAssertions();\n${asserted}`);
    await import(path);
  },
);
