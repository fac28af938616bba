/** What the trades write that the grammar alone would misread, or not read at all. */

const readings = (table: Record<string, string>): ReadonlyMap<string, readonly string[]> =>
  new Map(
    Object.entries(table).flatMap(([spellings, meanings]) =>
      spellings.split(" ").map((spelling) => [spelling, meanings.split("|")] as const),
    ),
  );

/** Symbols that mean different things to different engineers, with what each may mean. */
export const AMBIGUOUS = readings({
  "ton tons Ton Tons": "t|short_ton|long_ton",
  tonf: "tf|short_tonf|long_tonf",
  T: "t|tesla",
  MT: "t|Mt",
  mT: "millitesla|t",
  C: "degC|coulomb",
  F: "degF|farad",
  H: "h|henry",
  a: "year|A",
  "gal gals gallon gallons": "us_gallon|imperial_gallon",
  "gpm GPM": "(us_gallon/min)|(imperial_gallon/min)",
  "mgd MGD": "(1e6 us_gallon/day)|(1e6 imperial_gallon/day)",
  "hp HP": "mechanical_horsepower|metric_horsepower",
  kt: "knot|kilotonne",
  kn: "knot|kN",
  "pcf PCF": "(lb/ft^3)|(lbf/ft^3)",
  klb: "kip|(1000 lb)",
  mil: "thou|mm",
  NM: "nmi|(N*m)",
  Mm: "mm|megametre",
  Ms: "millisecond|megasecond",
  Mbar: "mbar|(1e6 bar)",
  "MBtu MBTU": "kBtu|MMBtu",
  Mbbl: "kbbl|MMbbl",
  ppt: "permille|(1e-12)",
  cps: "Hz|cP|(counts/s)",
});

/** The same for whole units, whose symbols leave no doubt elsewhere. They are looked up without `^`. */
export const AMBIGUOUS_UNITS = readings({
  nm: "nanometre|nmi|N*m",
  "ms-1": "m/s|1/millisecond",
  Mm3: "mm3|1e6 m3",
  kNm3: "kN/m3|1000 Nm3",
  "kg/cm2": "kgf/cm2|kilogram/cm2",
  "kg/mm2": "kgf/mm2|kilogram/mm2",
  "lb/in2 lbs/in2": "psi|lbm/in2",
  "t/ft2": "tsf|long_tonf/ft2|tonne/ft2",
  "ft2/t": "1/tsf|ft2/long_tonf|ft2/tonne",
  "kg/hm2": "kg/ha|kg/(h*m2)",
  "m3/hm2": "m3/ha|m3/(h*m2)",
  "l/hm2 L/hm2": "l/ha|l/(h*m2)",
  "oz-in in-oz": "ozf*in|oz*in",
  "K/ft": "kip/ft|kelvin/ft",
  "Mg/l Mg/L": "mg/l|t/l",
  "Mg/kg": "mg/kg|t/kg",
});

/** What engineers write together, as in `kNm`, `kgm2` and `Pas`. Any wider licence would read units into plain words. */
export const RUN_TOGETHER: readonly (readonly [first: RegExp, then: readonly string[]])[] = [
  [/^(?:[kMGm]|da)?N$/, ["m", "mm", "cm", "s", "m s"]],
  [/^(?:kg|t|kgf|tf|Te)$/, ["m", "mm", "cm", "K"]],
  [/^(?:lbf|kip)$/, ["ft", "in"]],
  [/^(?:ft|in)$/, ["lbf", "kip"]],
  [/^[kMGm]?Pa$/, ["s", "m"]],
  [/^(?:[km]?A|[kMG]?(?:VA[rR]?|var))$/, ["h"]],
  [/^[kMG]?W$/, ["hr"]],
  [/^[kMmµμ]?(?:Ω|[oO]hm)$/, ["m", "cm", "mm"]],
];

/** Any unit runs together with these, if they have a negative power (`Wm-2`) or stand in a denominator (`J/gK`). */
export const BEFORE_NEGATIVE_POWER: readonly string[] = "mm cm m s h d yr kg l L mol K".split(" ");
export const TEMPERATURES: readonly string[] = ["K", "°C", "°F", "degC", "degF"];

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const PRESSURE = String.raw`(?:[mhkMG]?Pa|m?[bB]ar|BAR|psi|PSI|ksi|psf|atm|(?:[mc]?m|in|ft)(?:Hg|H2O)|(?:[kM]?N|kgf?|lbf?)/(?:[cm]?m|in)\^?2)`;
const suffix = (words: string): string => String.raw`(?:[ _,-]?(?:${words})| ?[([](?:${words})\.?[)\]])`;
const GAUGE = suffix("[gG]|[gG]au?ge");
const GAUGE_PRESSURE = new RegExp(`^((?:\\S+ )?${PRESSURE})(?:${GAUGE}|\\.g)$`);
const PRESSURE_WITH_DATUM = new RegExp(`\\b(${PRESSURE})(?:${GAUGE}|${suffix("[aAd]|abs|absolute")})(?=$|[/)])`, "g");

/** Applied in this order. */
const REWRITES: readonly (readonly [spelling: RegExp, meaning: string])[] = [
  [/^\[ ?(.+?) ?\]$/, "$1"],
  [/^(?:\(-\)|[–—])$/, "-"],
  [/^[x×] ?(?=10\^)/, ""],
  [/^(10\^-?\d+) ?x ?/, "$1 "],
  [/^1\/10 (?=[mc]?m$)/, "1e-1 "],
  [/^1\/100 (?=[mc]?m$)/, "1e-2 "],
  [/^per |^\//, "1/"],
  [/ per /g, "/"],
  [/(?:(%) ?| )p\.?a\.?$/, "$1/a"],
  [/ ?(?:√ ?(\p{L}+)|(?:√|sqrt)\((\p{L}+)\))/gu, " $1$2^0.5"],
  [/(^|[*·./(]) /g, "$1"],
  [/\^?½/g, "^0.5"],

  [/(?:°|[dD]eg(?:rees?|\.)?|DEG)[ _]?(?:(C)(?:elsius|entigrade)?|(F)(?:ahrenheit)?|(R)(?:ankine)?)\b/g, "°$1$2$3"],
  [/(?:°|[dD]eg(?:rees?)?)[ _]?(celsius|fahrenheit|[kK]elvin|K)\b/g, "$1"],
  [/\bo([CF])\b/g, "°$1"],
  [/\b(metric|short|long|nautical|imperial|us)[ -](?=ton|mile|gallon)/gi, "$1_"],
  [/\bUS ?gal\b/gi, "us_gallon"],
  [/\bUS ?gpm\b/gi, "(us_gallon/min)"],
  [/\b(?:UK|imp\.?) ?gal\b/gi, "imperial_gallon"],
  [/\b(?:sq\.? ?|square )([mck]?m|in|ft|yd|mi|metres?|meters?|feet|foot|inch(?:es)?)\b/gi, "$1^2"],
  [/\b(?:cu\.? ?|cubic )([mc]?m|in|ft|yd|metres?|meters?|feet|foot|inch(?:es)?)\b/gi, "$1^3"],
  [/\b([mc]?m|in|ft)\.? ?(?:H[2₂]O|[wW]\.?[cCgG]\b\.?)/g, "$1H2O"],
  [/\b([mc]?m|in) Hg/g, "$1Hg"],
  [/^m bar\b/, "mbar"],
  [/\b(lb|kg|t|ton|tonne)[ -]f(?:orce)?\b/g, "$1f"],
  [/^(?:% ?\(?(?:vol|v\/v)\)?|vol\.? ?%)$/, "%vol"],
  [/^(?:% ?\(?(?:wt|w\/w|m\/m|mass|dry weight)\)?|(?:wt\.?|mass) ?%)$/, "%wt"],
  [/^([kM]?[VA]) ?(?:[ad]c|[AD]C|rms)$/, "$1"],
  [/^([kMG]W)(?:e|th|p| ?t)\b/, "$1"],
  [/([.·*])a$/, "$1yr"],
  [/^r\/min$/, "rpm"],
  [/^r\/s$/, "rps"],

  // A mole named after a mass is an amount, unlike the molar mass `kg mol-1`.
  [/\b(?:(lb)|(k)?g)[ .-]?mole?s?\b(?!\^?-\d)/g, "$1$2mol"],
  // Beside a length, as a moment, `lb` is a force and `k` a kip.
  [
    /^(?:(ft|in|foot|inch)[ .·⋅*-]?(?:lbs?|pounds?)|(?:lbs?|pounds?)[ .·⋅*-]?(ft|in|foot|feet|inch))(?=$|\/(?:ft|in|rad|deg))/i,
    "lbf*$1$2",
  ],
  [/^(?:(ft|in)[.·⋅*-](?:k|K)|(?:k|K)[.·⋅*-](ft|in))(?=$|\/(?:ft|in|rad|deg))/, "kip*$1$2"],
  // A pound times a time is a force, as in a viscosity or a mass.
  [/^lbs?[ .·⋅*-](?=s(?:ec)?(?:\^?2)?(?:$|\/))/, "lbf*"],
  [/^g\^?2(?=\/Hz$)/, "gn^2"],
  [/^k(?=\/(?:ft|in))/, "kip"],
  [/^kn(?=[ ./·⋅*-][cm]?m(?!i))/, "kN"],
  // What stands beside these symbols leaves them one meaning.
  [/^T[.·*-]?m\b/, "t*m"],
  [/^T(?=\/(?:m\^?[23]|[hday]))/, "t"],
  [/^kt(?=\/[day])/, "kilotonne"],
  [/^([CF])(?=\/(?:[kM]?W|min|h))/, "°$1"],
  [/^C(?=\/km$)/, "°C"],
  [/^F(?=\/k?m$)/, "farad"],
  [/^H(?=\/k?m$)/, "henry"],

  [/\b(?:n(m)\^?3(?=\/[hd])|(m)\^?3 ?\([nN]\))/g, "N$1$2^3"],
  [/\b([kMG]?)(?:([NS]) ?m\^?3)(?![\d.]\d)/g, "$1$2m3"],
  [/\bm(?:N\^?3|\^?3N)\b/g, "Nm3"],
  [/\bNcm\^?3\b/g, "(1e-6 Nm3)"],
  [/\bsm\^?3\b/g, "Sm3"],
  [/\bMMSm3/g, "MSm3"],
  // Nobody counts in cubic megametres.
  [/\bMm\^?3\b(?=\/)/g, "(1e6 m3)"],
  [/\bGm\^?3\b/g, "(1e9 m3)"],

  // Heat flows by the hour and the metre, not by the hectometre.
  [/^(k?cal|[kM]?J)\/hm(\^?2)? ?(K|°?C)?$/, "$1/(h*m$2*$3)"],
  [/\*\)$/, ")"],
  [/^(?:mK|Km)(?=\/W$)/, "m*K"],
  [/^kg\/(?:ms|\(ms\))$/, "kg/(m*s)"],
  [/^kg\/ms\^?2$/, "kg/(m*s2)"],
  [/\b(kg|lb)s(?=\^?-\d)|\b(m)s(?=\^?-[23])/g, "$1$2 s"],
];

/** Products by the grammar that are none: `deg N`, `in mm`, `ft-in`, `A-t`, `10 m`, `mm min`, `mg N/l` and a mistaken `m/s-1`. */
export const NO_PRODUCTS =
  /^(?:°|deg(?:rees?)?) ?\(?[NSW]\)?$|^in (?!lb|kip|oz|s|min)|^10 ?\p{L}|^ft[ -]in$|^k?A[ -]t\b|^(?![AW] )[^/]+[ (-]min\)?$|^[mµuk]?g[ -][NSK]\/|g\/[lL] [NSK]$|\/\p{L}+-\d$/u;

/** A unit in the spelling that the grammar reads, and whether it is a gauge pressure. */
export function respell(typed: string): { text: string; isGauge: boolean } {
  const plain = typed
    .replace(
      new RegExp(`[${SUPERSCRIPTS}]+`, "g"),
      (raised) => `^${[...raised].map((digit) => "0123456789-"[SUPERSCRIPTS.indexOf(digit)]).join("")}`,
    )
    .normalize("NFC")
    .replaceAll("−", "-")
    .replace(/[º˚]/g, "°")
    .replace(/\s+/g, " ")
    .trim();
  const text = REWRITES.reduce((spelt, [spelling, meaning]) => spelt.replace(spelling, meaning), plain);
  const gauge = GAUGE_PRESSURE.exec(text)?.[1];
  const bare = gauge ?? text.replace(PRESSURE_WITH_DATUM, "$1");
  // What is gauge or absolute is a pressure, so its kilograms are a force.
  return { text: bare === text ? text : bare.replace(/^(kg|lb)\//, "$1f/"), isGauge: gauge !== undefined };
}
