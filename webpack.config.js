import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import { manifestFor } from "./scripts/lib/manifest.js";
import { addinFolder, cacheFolder, root } from "./scripts/lib/paths.js";

// ExcelApi 1.9 rules out the Internet Explorer webview, which leaves Safari on an older Mac as the limit.
// 16.4 is the first with the ES2022 library and lookbehind in regular expressions. taskpane.html tests for both.
const target = ["es2022", "safari16.4"];

const FIRST_LOAD = /^taskpane\.\w+\.js$/;

const page = (name) =>
  new HtmlPlugin({ template: `src/${name}/${name}.html`, filename: `${name}.html`, chunks: [name] });

/**
 * @param {{ url?: string, out?: string }} env The address the add-in is hosted at, and the folder to build into.
 * @param {{ mode?: "production" | "development" }} argv
 * @returns {import("webpack").Configuration}
 */
export default function configure({ url, out = addinFolder } = {}, { mode = "production" } = {}) {
  return {
    mode,
    context: root,
    target: ["web", "es2022"],
    entry: {
      taskpane: "./src/taskpane/main.tsx",
      save: "./src/taskpane/files/save-page.ts",
      commands: "./src/commands/commands.ts",
    },
    output: {
      path: path.resolve(out),
      // Office's webviews cache eagerly, so a changed script gets a new name.
      filename: "[name].[contenthash:8].js",
      // Only old scripts are removed, because the folder may be one the user chose.
      clean: { keep: (file) => !/^[^/\\]+\.[0-9a-f]{8}\.js(\.map)?$/.test(file) },
    },
    devtool: mode === "development" && "cheap-module-source-map",
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(cacheFolder, "webpack"),
      buildDependencies: { config: [path.join(root, "webpack.config.js"), path.join(root, "tsconfig.json")] },
    },
    // Webpack's own type stripping does not understand JSX.
    experiments: { typescript: false },
    resolve: { extensionAlias: { ".js": [".js", ".ts", ".tsx"] } },
    module: {
      rules: [
        {
          oneOf: [
            { resourceQuery: /^\?raw$/, type: "asset/source" },
            { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
          ],
        },
      ],
    },
    optimization: {
      // Terser makes the first load a tenth smaller, but is too slow for all the rest.
      minimizer: [
        new MinimizerPlugin({ include: FIRST_LOAD, extractComments: false, parallel: false }),
        new EsbuildPlugin({ exclude: FIRST_LOAD, target, legalComments: "eof" }),
      ],
    },
    // The budget is on compressed size, and a test holds it.
    performance: false,
    plugins: [
      page("taskpane"),
      page("commands"),
      new HtmlPlugin({ template: "src/taskpane/files/save.html", filename: "save.html", chunks: ["save"] }),
      new CopyPlugin({
        patterns: [
          { from: "assets/*.{png,html,json}" },
          { from: "manifest.xml", transform: (xml) => manifestFor(String(xml), url) },
        ],
      }),
    ],
  };
}
