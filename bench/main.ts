import { benchCalculation } from "./calculation.js";
import { benchCheck, benchStart } from "./check.js";
import { benchConstraints } from "./constraints.js";
import { benchFlatBuffers } from "./flatbuffers.js";
import { benchGrid } from "./grid.js";
import { benchOperations } from "./operations.js";
import { benchPane } from "./pane.js";
import { benchScaling } from "./scaling.js";

const SECTIONS: Record<string, () => Promise<void> | void> = {
  start: benchStart,
  check: benchCheck,
  calculation: benchCalculation,
  constraints: benchConstraints,
  grid: benchGrid,
  scaling: benchScaling,
  operations: benchOperations,
  flatbuffers: benchFlatBuffers,
  pane: benchPane,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
for (const name of asked) {
  const section = SECTIONS[name];
  if (!section) throw new Error(`There is no section ${name}, only ${Object.keys(SECTIONS).join(", ")}.`);
  console.log(`\n${name}`);
  await section();
}
