import { expect, test } from "vitest";
import { findPlainRange } from "../../src/core/actions/make-table.js";
import { partsUnder } from "../../src/core/actions/revision-headings.js";
import { area } from "../../src/core/model/address.js";
import { bookOf, entered } from "./plans.js";

test.each([
  ["load (max) (kN)", "load_max", "kN"],
  ["load (kN) (max)", "load_max", "kN"],
  ["load (kN) (min)", "load_min", "kN"],
  ["load [max] [kN]", "load_max", "kN"],
  ["load [kN] (case A)", "load_case_A", "kN"],
  ["load (max)", "load_max", "-"],
  ["time (max) (min)", "time_max", "min"],
  ["k (top) (W/(m*K))", "k_top", "W/(m*K)"],
  ["q (kN)/(m)", "q", "kN/m"],
  ["depth (m) below seabed", "depth_below_seabed", "m"],
  ["count (widgets)", "count", "widgets"],
  ["load (max (kN)", "load_max_kN", "-"],
])("the heading %s gives %s in %s", (heading, name, unit) => {
  const [sheet] = bookOf(entered(heading, "5")).sheets;
  expect(findPlainRange(sheet, area(0, 0)).headings).toEqual([
    { name, unit, isUnitUnknown: unit === "-" || undefined },
  ]);
});

test.each([
  ["Rev;Updated by;Date;Description", "revision;author;date;description"],
  ["Revised by;Revision date;Revision description;Revision", "author;date;description;revision"],
  ["Reviewed by;Date checked;PreparedBy;last_updated;Rev. no.", ";;author;date;revision"],
  ["Revision name;Name;Notes;Update", "revision;author;;description"],
  ["Changed by;Changes;Updated on;Issue", "author;description;date;revision"],
  ["2031-03-05;A;KL;First revision", ""],
])("a revision history under %s takes %s", (headings, parts) => {
  expect(partsUnder(headings.split(";")).join(";")).toBe(parts);
});
