import { expect, test } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { writeJson } from "../../src/files/json/write.js";

const json = (...lines: string[]) =>
  atOnce(writeJson(dataTables(checkSheets([{ name: "", typed: false, rows: lines.map((line) => line.split(";")) }]))));

test("every column type is written as pdtable has it", () => {
  const text = json(
    "**t",
    "yard dock",
    "s;z;on;at",
    "text;m;onoff;datetime",
    'a"\\;1.5;1;2020-08-04T08:00',
    "b;-;-;-",
    "c;{{x}};0;-",
  );
  expect(JSON.parse(text)).toEqual([
    {
      name: "t",
      destinations: { yard: null, dock: null },
      columns: {
        s: { unit: "text", values: ['a"\\', "b", "c"] },
        z: { unit: "m", values: [1.5, null, "{{x}}"] },
        on: { unit: "onoff", values: [true, null, false] },
        at: { unit: "datetime", values: ["2020-08-04 08:00:00", null, null] },
      },
    },
  ]);
});

test("columns and destinations keep their order, whatever their names", () => {
  expect(json("**t", "b 2 __proto__", "z;10;__proto__", "m;m;m", "1;2;3")).toBe(`[
  {
    "name": "t",
    "destinations": {"b": null, "2": null, "__proto__": null},
    "columns": {
      "z": {"unit": "m", "values": [1]},
      "10": {"unit": "m", "values": [2]},
      "__proto__": {"unit": "m", "values": [3]}
    }
  }
]
`);
});

test("no tables and no columns are still JSON", () => {
  expect(json()).toBe("[]\n");
  expect(JSON.parse(json("**t", "all"))).toEqual([{ name: "t", destinations: { all: null }, columns: {} }]);
});
