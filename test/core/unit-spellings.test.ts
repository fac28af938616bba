import { describe, expect, it } from "vitest";
import { nearMisses } from "../../src/core/units/near-miss.js";
import { AMBIGUOUS, AMBIGUOUS_UNITS } from "../../src/core/units/spellings.js";
import { Units } from "../../src/core/units/units.js";

const units = new Units();
const each = (spellings) => spellings.split("|");

describe("a trade's spelling", () => {
  it.each([
    ["Nm3/h|Nm³/h|nm3/h|m3(n)/h", "NL/h", 1000],
    ["MSm3/d|MMSm3/d", "Sm3/d", 1e6],
    ["scfm", "scf/h", 60],
    ["barg|bar g|bar-g|bar(g)|Barg|bar (gauge)|bar_g", "kPa(g)", 100],
    ["MPa-g|MPaG|N/mm2 g", "barg", 10],
    ["kg/cm2g|kgf/cm²(g)", "kPag", 98.0665],
    ["psig", "barg", 0.0689475729],
    ["psia|psid|lb/in2|psi (abs)", "kPa", 6.89475729],
    ["barg/min", "bar/h", 60],
    ["ms-1|ms⁻¹|m s-1", "km/h", 3.6],
    ["ms-2", "m/s2", 1],
    ["kgm-3|mgcm-3|gl-1", "kg/m3", 1],
    ["Nmm-2|MNm-2", "MPa", 1],
    ["kg/ms|kg/m.s|kg/m s|kgm-1s-1", "cP", 1000],
    ["mm/ms", "m/s", 1],
    ["W/mK|W/(mK)|W/m.K|W/m*K|W/m-K|W/m°C|Wm-1K-1|W/(K-m)", "W/(m*K)", 1],
    ["1/10 mm", "mm", 0.1],
    ["mN3/h|m3N/h", "Nm3/h", 1],
    ["Ncm3/min", "NL/min", 0.001],
    ["g2/Hz|g²/Hz", "gn^2/Hz", 1],
    ["MW t|MWt", "MW", 1],
    ["lb-s/ft2|lb.s/ft2", "Pa*s", 47.880259],
    ["lb-sec2/in", "kg", 175.126835],
    ["W/mC", "W/(m*K)", 1],
    ["kcal/hm2°C|kcal/hm2K|kcal/hm²C", "kcal/(h*m2*K)", 1],
    ["kcal/hm°C", "kcal/(h*m*K)", 1],
    ["kcal/hm2", "kcal/(h*m2)", 1],
    ["J/kg K|J/kgK|J/kg.C", "kJ/(kg*K)", 0.001],
    ["mK/W|Km/W|(K-m)/W", "K*cm/W", 100],
    ["Btu/hr-ft2-F|Btu/h.ft2.°F", "W/m2K", 5.67826334],
    ["lb-mol|lbmol|lb mole", "mol", 453.59237],
    ["kg-mol|kgmol", "mol", 1000],
    ["kg mol-1", "g/mol", 1000],
    ["ft-lb|ft-lbs|lb-ft|lb·ft|ftlb|foot-pounds", "Nm", 1.35581795],
    ["k-ft|ft-kips|kip-ft", "kNm", 1.35581795],
    ["lb-ft2", "kgm2", 0.0421401101],
    ["mm/a|mm/y|mm per annum|mm a-1", "m/year", 0.001],
    ["mt|Te|metric ton", "kg", 1000],
    ["Mm3/d|10^6 m3/d", "m3/d", 1e6],
    ["10³ m³|10^3 m3|1e3 m3|1000 m3|x10^3 m3|10³m³", "m3", 1000],
    ["10⁻⁶/K|µm/mK|microstrain/DegC", "1/K", 1e-6],
    ["MPN/100ml|MPN/100 ml", "MPN/l", 10],
    ["MPa*m^0.5|MPa√m|MPa m^(1/2)|MPa.m1/2|MN/m^1.5", "N/mm^1.5", 31.6227766],
    ["[kN]|[ kN ]", "N", 1000],
    ["[-]|(-)|UNITLESS", "%", 100],
    ["deg K|°K|DegC|degrees Celsius|Deg. C", "K", 1],
    ["Ohm-m|ohm m|Ω·m|Ωm", "ohmcm", 100],
    ["MVAr|Mvar", "kVAr", 1000],
    ["mH/km", "µH/m", 1],
    ["r/min", "rpm", 1],
    ["kts|kn|kt", "km/h", 1.852],
    ["mmHg|mm Hg", "Pa", 133.322387],
    ["mH2O|mWC|m H₂O", "kPa", 9.80665],
    ["tsf", "kPa", 95.760518],
    ["pcf", "kN/m3", 0.157087464],
    ["MMBtu", "kcal", 252164.401],
    ["bbl", "US gal", 42],
    ["ppmv", "%vol", 1e-4],
    ["nm", "µm", 0.001],
  ])("%s is in %s %s", (spellings, to, slope) => {
    for (const from of each(spellings)) expect(units.conversion(from, to).slope / slope, from).toBeCloseTo(1, 7);
  });

  it.each([
    ["barg", "bar", /gauge/],
    ["psia", "psig", /gauge/],
    ["Nm3/h", "m3/h", /temperature and pressure/],
    ["Sm3", "Nm3", /temperature and pressure/],
    ["%wt", "ppmv", /by volume/],
    ["nm", "km", /nanometre, nmi/],
    ["MT", "kg", /t or Mt/],
    ["gpm", "L/s", /us_gallon.*imperial_gallon/],
    ["mAOD", "m", /datum/],
    ["dB", "-", /does not convert/],
  ])("%s does not convert to %s", (from, to, why) => expect(() => units.conversion(from, to)).toThrow(why));

  it("asks before it goes to a reference unit, and keeps a gauge", () => {
    expect(() => units.referenceOf("kn")).toThrow(/knot or kN/);
    expect(each("MPa-g|Nm3/h|MPa√m").map((unit) => units.referenceOf(unit))).toEqual(["Pa(g)", "Nm3/s", "Pa*m^0.5"]);
  });

  it("is no unit where it only looks like one", () =>
    expect(
      each("103 m3|10 m|pH|Gs|Grad|N10|S1|T02|deg N|in mm|ft-in|mm min|mg N/l|m/s-1|bars").filter((unit) =>
        units.knows(unit),
      ),
    ).toEqual([]));

  it("has only readings that leave no doubt", () => {
    const readings = [...AMBIGUOUS.keys(), ...AMBIGUOUS_UNITS.keys()].flatMap((unit) => units.readingsOf(unit));
    expect(readings.length).toBeGreaterThan(2 * AMBIGUOUS.size);
    expect(readings.filter((unit) => !units.knows(unit) || units.readingsOf(unit).length > 0)).toEqual([]);
  });

  it("gets no misleading hint", () =>
    expect(each("MM/A|M/S|M3/H|KVA|n|n/a|G").map(nearMisses)).toEqual([
      ["mm/a"],
      ["m/s"],
      ["m3/h"],
      ["kVA"],
      [],
      [],
      [],
    ]));

  it("gives way to a policy", () => {
    const policy = new Units([{ unit: "k", reference: "kg", slope: 2 }]);
    expect(policy.conversion("k/ft", "kg/ft").slope).toBe(2);
  });

  it("is known if AGS4 lists it", () => {
    const listed = `hect|acre|yd3|gal|tonf|Mg|kips|kg/cm2|month|km/hr|l/hr|mgd|cfs|ug/l|ppb|% dry weight|%vol|colonies/ml|CFU/g|m2/MN|ft2/t|DegF|uV|uS/cm|API|counts/s|Bq/g|uT|nT|us|mD|rps|(K-cm)/W|DegC/W|%/hr`;
    expect(each(listed).filter((unit) => !units.knows(unit))).toEqual([]);
  });
});
