import { loadNumberFormats } from "../src/core/model/number-format.js";

// Whoever reads a file or a sheet loads this, but unit tests make their grids by hand.
await loadNumberFormats();
