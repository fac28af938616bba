import { loadPatternMatcher } from "../src/core/calculation/constraints/patterns.js";
import { loadNumberFormats } from "../src/core/model/number-format.js";
import { loadFormulaParser } from "../src/core/syntax/formula-parser.js";

// Whoever reads a file or a sheet loads these, but unit tests make their grids by hand.
await Promise.all([loadNumberFormats(), loadFormulaParser(), loadPatternMatcher()]);
