import { isBuiltin } from "node:module";
import path from "node:path";
import { cycleFinder, resolveImport } from "./import-cycles.js";
import { root } from "./paths.js";

/** Each part of src, and the other parts it may import. */
const LAYERS = {
  core: [],
  files: ["core"],
  excel: ["core"],
  cli: ["files", "core"],
  taskpane: ["excel", "files", "core"],
  commands: ["excel", "files", "core"],
  library: ["files", "core"],
  index: ["library", "files", "core"],
};

/** The folders of src/core. Each may import only from those before it. */
export const CORE_LAYERS = [
  "support",
  "text",
  "model",
  "units",
  "syntax",
  "read",
  "templates",
  "calculation",
  "find",
  "operations",
  "write",
  "edits",
  "settings",
  "actions",
  "rules",
  "document",
];

const isInterfacePackage = (name) => /^(react|react-dom|@fluentui|@griffel)(\/|$)/.test(name);

/** The first name below src, such as `core` or `index`, or `..` for a file outside src. */
const layerOf = (file) =>
  path
    .relative(path.join(root, "src"), file)
    .split(path.sep)[0]
    .replace(/\.[jt]s$/, "");

const coreLayerOf = (file) => path.relative(path.join(root, "src", "core"), file).split(path.sep)[0];

function coreObjection(file, target) {
  const from = coreLayerOf(file);
  const to = coreLayerOf(target);
  const stray = [from, to].find((name) => !CORE_LAYERS.includes(name));
  if (stray) return `core/${stray} is no layer. Move it into one, or add it to CORE_LAYERS in import-direction.js.`;
  if (CORE_LAYERS.indexOf(to) <= CORE_LAYERS.indexOf(from)) return undefined;
  return `core/${from} may not import from the later layer core/${to}. The order is ${CORE_LAYERS.join(", ")}.`;
}

function objection(file, specifier, cycleTo) {
  const layer = layerOf(file);
  if (isBuiltin(specifier)) return layer === "cli" ? undefined : "Only src/cli may use Node's modules.";
  if (isInterfacePackage(specifier)) return layer === "taskpane" ? undefined : "Only src/taskpane may use React.";
  if (specifier.startsWith("@microsoft/office-js")) return "Office.js comes from Microsoft's CDN and is never bundled.";
  if (!specifier.startsWith(".")) return undefined;

  const target = resolveImport(file, specifier);
  if (target === path.join(root, "package.json")) return undefined;
  const allowed = [layer, ...(LAYERS[layer] ?? [])];
  if (!allowed.includes(layerOf(target))) return `src/${layer} may import only from ${allowed.join(", ")}.`;
  // Between layers the order already rules out a cycle, and names the one import that is at fault.
  if (layer !== layerOf(target)) return undefined;
  if (layer === "core" && coreLayerOf(file) !== coreLayerOf(target)) return coreObjection(file, target);
  const cycle = cycleTo(target);
  return cycle && `This import closes a cycle: ${cycle.join(" → ")}. Move what they share into a file of its own.`;
}

/** An ESLint rule. Unlike no-restricted-imports, it resolves paths and sees dynamic imports. */
export const importDirection = {
  meta: {
    type: "problem",
    schema: [],
    docs: { description: "Imports run one way, towards the core, and form no cycle" },
  },
  create(context) {
    const cycleTo = cycleFinder(context.filename);
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && objection(context.filename, source.value, cycleTo);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
