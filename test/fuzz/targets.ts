import { CORE_TARGETS } from "./core-targets.js";
import { FILE_TARGETS } from "./file-targets.js";
import { FORMULA_TARGETS } from "./formula-targets.js";
import { PLAN_TARGETS } from "./plan-targets.js";
import { RECHECK_TARGETS } from "./recheck-targets.js";

export const TARGETS = [...CORE_TARGETS, ...FILE_TARGETS, ...FORMULA_TARGETS, ...PLAN_TARGETS, ...RECHECK_TARGETS];
