import type { Cases } from "./cases.js";
import { column } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "metres among millimetres": {
      sheet: column("mm", 78, 80, 0.084, 96, 92, 80),
      at: "B7",
      says: "0.084 among 78 to 96 mm: is it in m?",
      fixes: { "Enter 84": column("mm", 78, 80, 84, 96, 92, 80) },
    },
    "newtons among kilonewtons of either sign": {
      sheet: column("kN", -410, 385000, 520, -470, 610, 455),
      at: "B6",
      says: "is it in N?",
    },
    "a lost decimal point in a steady run": {
      sheet: column("m", 10.5, 11, 11.5, 120, 12.5, 13, 13.5, 14),
      at: "B8",
      says: "is its decimal point right?",
    },
    "one at each end": { sheet: column("mm", 78, 80, 0.084, 96, 92, 80, 85, 88, 91000, 83, 79), at: "B7 B13" },
  },
  silent: {
    "a grading": "**t|all|p|%|100|100|100|100|98|96|95|10",
    "a numbering that jumps": "**t|all|node|-|1|2|3|4|5|6|1001",
    "orders of magnitude": column("-", 200000000, 30000000, 1200000, 90000, 4000, 150, 6),
    zeros: column("kN", 0, 0, 410, 0, 385, 520, 0),
    "passing through zero": column("kNm", 900, 610, 290, 0.4, -305, -590, -880),
    "a tip that tapers to nothing": column("m", 5.2, 5.6, 4.9, 3.8, 2.7, 1.6, 0.005),
    "a few unlike sizes around zero": column("kN", 4.5, -0.8, 6, 2400, 1.5),
    "many values, spread from near zero": column(
      "kg",
      410,
      0.2,
      ...Array.from({ length: 60 }, (_, n) => 14 + ((n * 37) % 60) * 13),
    ),
    "too few to tell": column("kg", 2, 3000, 4),
    "one large count among ones": column("-", 1, 1, 1, 10, 1, 1, 1),
  },
} satisfies Cases;
