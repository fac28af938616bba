import type { CellInput, WorkbookInput } from "../model/load.js";

const date = (day: string): CellInput => ({
  value: Date.parse(day) / 86_400_000 + 25_569,
  numberFormat: "yyyy-mm-dd",
});
const remark = (text: string): CellInput => ({ value: text, italic: true, fontColor: "#7F7F7F" });
const tonnes = (row: number): CellInput => ({
  formula: `=PI()*(D${row}-E${row}/1000)*E${row}/1000*(B${row}-C${row})*$C$17/1000`,
  numberFormat: "0.0",
});
const whole = (formula: string): CellInput => ({ formula, numberFormat: "0" });
const name = (marker: string): CellInput => ({ value: marker, bold: true });

/** Made-up input for the monopile foundation of an offshore wind turbine. Each slip is marked where it is made. */
export const SAMPLE: WorkbookInput = {
  Monopile: {
    columnWidths: { A: 126, B: 78, C: 84, D: 66, E: 78, F: 60, G: 54 },
    rows: [
      ["project:", "Example Bank offshore wind farm"],
      ["position:", "A07"],
      ["issued:", date("2025-03-14")],
      [],
      [name("***revision_history")],
      ["A", date("2025-01-20"), "First issue, for concept design"],
      ["B", date("2025-03-14"), "Thicker cans at the mudline after the fatigue check"],
      [],
      [name("**design_basis*")],
      ["A07"],
      ["water_depth", "m", 31.5, null, remark("below lowest astronomical tide")],
      ["interface_level", "m", 19],
      ["design_life", "year", 30],
      ["scour_protection", "onoff", 1],
      ["installation_start", "datetime", date("2027-04-01")],
      ["steel_grade", "text", "S355ML"],
      ["steel_density", "kg/m^3", 7850],
      [],
      [name("**pile_cans")],
      ["A07"],
      ["can", "z_top", "z_bottom", "diameter", "thickness", "mass", "coated"],
      ["text", "m", "m", "m", "mm", "t", "onoff"],
      ["C01", 6, -4, 7.5, 78, tonnes(23), 1, null, remark("flange on top")],
      ["C02", "=C23", -14, 8.25, 80, tonnes(24), 1],
      // Slip: a word in an onoff column.
      ["C03", "=C24", -24, 9, 84, tonnes(25), "yes"],
      ["C04", "=C25", -34, 9, 96, tonnes(26), 0, null, remark("mudline")],
      // Slip: a number stored as text.
      ["C05", "=C26", -44, 9, "92", tonnes(27), 0],
      // Slip: a value left out.
      ["C06", "=C27", -54, 9, 80, tonnes(28), null],
      ["C07", "=C28", -63, 9, 88, tonnes(29), 0, null, remark("driving shoe")],
      ["::pile_cans", "Rolled sections of the pile, from the top down"],
      [":thickness", "Nominal wall, before the corrosion allowance"],
      [],
      [name("**appurtenances")],
      ["A07"],
      ["item", "z", "mass", "azimuth"],
      ["text", "m", "t", "deg"],
      ["boat_landing", 2.5, 18.4, 135],
      // Slip: a unit typed with the number.
      ["anode_cage", -12, "9.6 t", "-"],
      ["cable_entry", -28.5, 1.2, 310],
    ],
  },
  Soil: {
    columnWidths: { A: 126, B: 66, C: 72, D: 72, E: 78, F: 90 },
    rows: [
      [name("**soil_layers")],
      ["A07"],
      ["soil_type", "depth_top", "depth_base", "unit_weight", "friction_angle", "shear_strength"],
      ["text", "m", "m", "kN/m^3", "deg", "kPa"],
      ["sand", 0, 4.2, 9.5, 33, "-", null, remark("loose in the top metre")],
      ["clay", "=C5", 11, 8.8, "-", 85],
      ["sand", "=C6", 23.5, 10.2, 38, "-"],
      ["till", "=C7", 40, 11.4, "-", 320],
      [":soil_type.choice", "sand"],
      [":soil_type.choice", "clay"],
      [":soil_type.choice", "till"],
      [],
      [name("**soundings")],
      ["A07 A08"],
      ["sounding", "tested", "depth", "refusal"],
      ["text", "datetime", "m", "onoff"],
      ["CPT-07a", date("2024-06-11"), 38.2, 1],
      // Slip: a date that could be either day first or month first.
      ["CPT-07b", "06/07/2024", 45, 0],
      ["CPT-08a", date("2024-07-09"), 44.6, 0],
    ],
  },
  Loads: {
    columnWidths: { A: 126, B: 72, C: 72, D: 84, E: 72, F: 96 },
    rows: [
      [name("**interface_loads")],
      ["all"],
      ["load_case", "shear", "axial", "moment", "load_factor", "design_moment"],
      ["text", "kN", "kN", "kNm", "-", "kNm"],
      ["DLC1.3", 2840, 19650, 392000, 1.35, "=D5*E5"],
      ["DLC1.6", 2610, 19720, 371500, 1.35, "=D6*E6"],
      ["DLC6.1", 3120, 18980, 405300, 1.35, "=D7*E7", null, remark("governs")],
      ["DLC6.2", 3390, 18940, 441800, 1.1, "=D8*E8"],
      [],
      [name("**sea_states")],
      ["all"],
      ["return_period", "wave_height", "peak_period", "current"],
      // Slip: a unit left out.
      ["year", "m", null, "m/s"],
      [1, 6.4, 10.8, 0.92],
      [10, 8.1, 12.3, 1.08],
      [50, 9.3, 13.4, 1.21],
    ],
  },
  Capacity: {
    columnWidths: { A: 126, B: 66, C: 66, D: 78, E: 72, F: 78 },
    rows: [
      [name("**shaft_friction")],
      ["A07"],
      ["layer", "diameter", "length", "skin_friction", "shaft_area", "resistance"],
      ["text", "m", "m", "kPa", "m^2", "kN"],
      ["upper_sand", 9, 4.2, 18, whole("=PI()*B5*C5"), whole("=D5*E5")],
      ["clay", 9, 6.8, 55, whole("=PI()*B6*C6"), whole("=D6*E6")],
      // Slip: a number typed over the column's formula.
      ["lower_sand", 9, 12.5, 72, whole("=PI()*B7*C7"), 28000],
      ["upper_till", 9, 4, 140, whole("=PI()*B8*C8"), whole("=D8*E8")],
      ["lower_till", 9, 4, 160, whole("=PI()*B9*C9"), whole("=D9*E9")],
      [],
      [name("**axial_capacity*")],
      ["A07"],
      ["diameter", "m", "=Monopile!D29"],
      ["wall", "mm", "=Monopile!E29"],
      ["end_bearing", "kPa", 2900],
      // Slip: a wall in mm, taken for one in m.
      ["tip_area", "m^2", whole("=PI()*C13*C14")],
      ["capacity", "kN", whole("=SUM(F5:F9)+C15*C16")],
    ],
  },
};
