import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importDirection } from "./scripts/lib/import-direction.js";

const forbid = (names, message) => names.map((name) => ({ name, message }));
const onlyIn = (host, other) => Object.keys(host).filter((name) => !(name in other));

const officeNames = ["Office", "Excel", "OfficeExtension", "OfficeRuntime"];
const officeMessage = "Only src/excel may use Office.js.";
const office = forbid(officeNames, officeMessage);
const dom = forbid(onlyIn(globals.browser, globals.node), "This code also runs where there is no DOM.");
const node = forbid(onlyIn(globals.node, globals.browser), "Only src/cli may use Node.");
const network = forbid(["fetch", "XMLHttpRequest", "WebSocket", "EventSource"], "Workbook data stays on the machine.");

const without = (files, ...groups) => ({
  files: [files],
  rules: { "no-restricted-globals": ["error", { globals: [...groups.flat(), ...network], checkGlobalObject: true }] },
});

export default defineConfig(
  globalIgnores(["dist", ".cache"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    rules: { eqeqeq: ["error", "smart"], "no-eval": "error", "no-nested-ternary": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**/*.{ts,tsx}", "test/**/*.{js,mjs,ts,tsx}"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { startable: { rules: { "import-direction": importDirection } } },
    rules: {
      "startable/import-direction": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },

  {
    files: ["**/*.cjs"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },

  without("src/**/*.{ts,tsx}", office, node),
  without("src/{core/**/*,files/**/*,library/**/*,index}.ts", office, node, dom),
  without("src/cli/**/*.ts", office, dom),
  without("src/excel/**/*.ts", node),
  {
    // no-restricted-globals passes over types, such as Excel.Range.
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/excel/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: `TSQualifiedName[left.name=/^(${officeNames.join("|")})$/]`, message: officeMessage },
      ],
    },
  },

  {
    files: ["src/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: {
      ...Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
      // Large sheets must be cut into several round trips.
      "office-addins/no-context-sync-in-loop": "off",
    },
  },
  {
    // Steps read their answers in a callback after the sync, which these rules cannot follow. Office.js itself throws in the tests.
    files: ["src/excel/apply/**/*.ts"],
    rules: { "office-addins/call-sync-before-read": "off", "office-addins/load-object-before-read": "off" },
  },
  {
    // Cell and column properties come as a ClientResult, which has no load().
    files: ["src/excel/self-test/looks-trials.ts"],
    rules: { "office-addins/load-object-before-read": "off" },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    extends: [reactHooks.configs.flat.recommended],
    // These concern only the React Compiler, which the build does not use.
    rules: { "react-hooks/incompatible-library": "off", "react-hooks/preserve-manual-memoization": "off" },
  },
);
