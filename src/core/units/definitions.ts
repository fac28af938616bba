/** What a value is counted from or against, where its dimension does not tell. */
export type Basis = "gauge" | "volume" | "mass";

/** One unit: a multiple of a coherent SI unit, which is itself written with the symbols below. */
export interface Definition {
  /** The spellings that are matched exactly. */
  readonly symbols: readonly string[];
  /** Words, matched in any letter case and with a plural s. */
  readonly words: readonly string[];
  /** Exact: a decimal, or a product of such with `*`, each perhaps a quotient. */
  readonly factor: string;
  readonly si: string;
  /** Which prefixes its symbols take. */
  readonly prefixes?: RegExp;
  readonly basis?: Basis;
  /** What is added to reach kelvin, for a temperature that stands alone. */
  readonly offset?: string;
}

const PI = "3.14159265358979323846264338327950288";
const POUND_FORCE = "0.45359237*9.80665";
const SQUARE_INCH = "0.00064516";
const CUBIC_FOOT = "0.028316846592";
const BARREL = "0.158987294928";
const BTU = "1055.05585262";
const YEAR = "31557600";
const MERCURY = "133322.387415";
const WATER = "9806.65";
const SMALL = /[pnµm]/;
const LARGE = /[kMG]/;

const split = (text: string): string[] => text.split(" ").filter(Boolean);
const unit = (symbols: string, words: string, factor: string, si: string, offset?: string): Definition => ({
  symbols: split(symbols),
  words: split(words),
  factor,
  si,
  offset,
});
const metric = (symbols: string, words: string, factor: string, si: string, prefixes = /./): Definition => ({
  ...unit(symbols, words, factor, si),
  prefixes,
});
const share = (symbols: string, factor: string, basis: Basis): Definition => ({
  ...unit(symbols, "", factor, "1"),
  basis,
});

/**
 * The named coherent units, by their dimensions. Every other coherent unit is a dimension of its own: an angle too, so
 * that degrees never convert to per cent. `turn` marks what counts whole turns.
 */
export const DERIVED: Readonly<Record<string, string>> = {
  N: "kg*m/s^2",
  Pa: "N/m^2",
  J: "N*m",
  W: "J/s",
  V: "W/A",
  ohm: "V/A",
  S: "A/V",
  Hz: "turn/s",
  var: "W",
  farad: "A*s/V",
  henry: "V*s/A",
  tesla: "V*s/m^2",
};

export const DEFINITIONS: readonly Definition[] = [
  metric("m", "metre meter", "1", "m"),
  unit("micron", "micron", "1e-6", "m"),
  unit("thou mils", "", "0.0000254", "m"),
  unit("", "fathom", "1.8288", "m"),
  unit("in", "inch inches", "0.0254", "m"),
  unit("ft", "foot feet", "0.3048", "m"),
  unit("yd", "yard", "0.9144", "m"),
  unit("mi", "mile", "1609.344", "m"),
  unit("nmi Nmi", "nautical_mile", "1852", "m"),
  unit("ha hect", "hectare", "1e4", "m^2"),
  unit("", "acre", "4046.8564224", "m^2"),
  metric("L l", "litre liter", "1e-3", "m^3"),
  unit("", "us_gallon", "0.003785411784", "m^3"),
  unit("", "imperial_gallon", "0.00454609", "m^3"),
  unit("cc", "", "1e-6", "m^3"),
  unit("bbl bbls BBL", "", BARREL, "m^3"),
  unit("kbbl", "", `1e3*${BARREL}`, "m^3"),
  unit("MMbbl", "", `1e6*${BARREL}`, "m^3"),
  unit("bpd BPD bopd BOPD", "", `${BARREL}/86400`, "m^3/s"),
  unit("cfs cusec", "", CUBIC_FOOT, "m^3/s"),
  unit("cfm CFM acfm", "", `${CUBIC_FOOT}/60`, "m^3/s"),
  unit("lpm LPM", "", "1e-3/60", "m^3/s"),
  unit("", "cumec", "1", "m^3/s"),
  metric("", "darcy", "1e-7/101325", "m^2"),
  unit("mD", "", "1e-10/101325", "m^2"),

  // Amounts of gas, each at its own temperature and pressure.
  metric("Nm3", "", "1", "Nm3", LARGE),
  unit("NL Nl", "", "1e-3", "Nm3"),
  metric("Sm3", "", "1", "Sm3", LARGE),
  unit("scf SCF", "", "1", "scf"),
  unit("Mscf MSCF", "", "1e3", "scf"),
  unit("MMscf MMSCF", "", "1e6", "scf"),
  unit("scfm SCFM", "", "1/60", "scf/s"),
  unit("scfh SCFH", "", "1/3600", "scf/s"),
  unit("scfd SCFD", "", "1/86400", "scf/s"),
  unit("MMscfd MMSCFD mmscfd", "", "1e6/86400", "scf/s"),

  metric("g", "gram", "1e-3", "kg"),
  unit("kgs", "", "1", "kg"),
  unit("t Te te mt", "tonne metric_ton", "1e3", "kg"),
  unit("Mt", "megatonne", "1e9", "kg"),
  unit("", "kilotonne", "1e6", "kg"),
  unit("lb lbs lbm", "pound", "0.45359237", "kg"),
  unit("oz", "ounce", "0.028349523125", "kg"),
  unit("", "slug", `${POUND_FORCE}/0.3048`, "kg"),
  unit("", "short_ton", "907.18474", "kg"),
  unit("", "long_ton", "1016.0469088", "kg"),
  unit("tph", "", "1e3/3600", "kg/s"),
  unit("tpd", "", "1e3/86400", "kg/s"),
  unit("tpa", "", `1e3/${YEAR}`, "kg/s"),
  unit("Mtpa MTPA", "", `1e9/${YEAR}`, "kg/s"),

  metric("s", "second sec", "1", "s"),
  unit("msec", "", "1e-3", "s"),
  unit("min mins", "minute", "60", "s"),
  unit("h hr hrs Hr Hrs", "hour", "3600", "s"),
  unit("d", "day", "86400", "s"),
  unit("wk", "week", "604800", "s"),
  unit("", "month", `${YEAR}/12`, "s"),
  unit("yr yrs", "year annum", YEAR, "s"),
  unit("kts", "knot", "1852/3600", "m/s"),
  unit("mph", "", "1609.344/3600", "m/s"),
  unit("kph kmph", "", "1000/3600", "m/s"),
  unit("fps", "", "0.3048", "m/s"),
  unit("fpm", "", "0.3048/60", "m/s"),
  unit("mpy", "", `0.0000254/${YEAR}`, "m/s"),
  unit("gn", "standard_gravity", "9.80665", "m/s^2"),

  metric("N", "newton", "1", "N"),
  unit("lbf", "", POUND_FORCE, "N"),
  unit("ozf", "", "0.27801385095378125", "N"),
  unit("kip kips klbf", "kip", `1e3*${POUND_FORCE}`, "N"),
  unit("kgf", "", "9.80665", "N"),
  unit("tf Tef tef", "tonnef", "9806.65", "N"),
  unit("", "short_tonf", `2000*${POUND_FORCE}`, "N"),
  unit("", "long_tonf", `2240*${POUND_FORCE}`, "N"),
  unit("dyn", "dyne", "1e-5", "N"),
  metric("Pa", "pascal", "1", "Pa"),
  metric("bar", "", "1e5", "Pa"),
  unit("atm", "", "101325", "Pa"),
  metric("Bar BAR", "", "1e5", "Pa", /m/),
  unit("", "millibar", "100", "Pa"),
  unit("", "torr", "101325/760", "Pa"),
  metric("mHg", "", MERCURY, "Pa", /[mc]/),
  unit("inHg", "", `0.0254*${MERCURY}`, "Pa"),
  metric("mH2O", "", WATER, "Pa", /[mc]/),
  unit("inH2O", "", `0.0254*${WATER}`, "Pa"),
  unit("ftH2O", "", `0.3048*${WATER}`, "Pa"),
  unit("tsf", "", `2000*${POUND_FORCE}/0.09290304`, "Pa"),
  unit("pci", "", `${POUND_FORCE}/0.000016387064`, "N/m^3"),
  unit("kcf", "", `1e3*${POUND_FORCE}/${CUBIC_FOOT}`, "N/m^3"),
  metric("", "poise", "0.1", "Pa*s"),
  unit("cP", "", "1e-3", "Pa*s"),
  metric("St", "stokes", "1e-4", "m^2/s", /c/),
  unit("psi PSI", "", `${POUND_FORCE}/${SQUARE_INCH}`, "Pa"),
  unit("ksi KSI", "", `1e3*${POUND_FORCE}/${SQUARE_INCH}`, "Pa"),
  unit("psf PSF", "", `${POUND_FORCE}/0.09290304`, "Pa"),
  unit("ksf", "", `1e3*${POUND_FORCE}/0.09290304`, "Pa"),
  unit("plf", "", `${POUND_FORCE}/0.3048`, "N/m"),
  unit("klf", "", `1e3*${POUND_FORCE}/0.3048`, "N/m"),
  metric("J", "joule", "1", "J"),
  metric("Wh", "", "3600", "J"),
  metric("Btu BTU btu", "", BTU, "J", /k/),
  unit("MMBtu MMBTU mmBtu", "", `1e6*${BTU}`, "J"),
  unit("", "therm", `1e5*${BTU}`, "J"),
  metric("cal", "calorie", "4.184", "J", LARGE),
  metric("W", "watt", "1", "W"),
  metric("VA", "", "1", "W"),
  metric("var VAr VAR Var", "", "1", "var", LARGE),
  unit("bhp", "mechanical_horsepower", `550*0.3048*${POUND_FORCE}`, "W"),
  unit("", "metric_horsepower", "735.49875", "W"),

  metric("K", "kelvin", "1", "K"),
  unit("°C degC deg_C ℃", "celsius", "1", "K", "273.15"),
  unit("°F degF deg_F ℉", "fahrenheit", "5/9", "K", "2298.35/9"),
  unit("°R degR", "rankine", "5/9", "K"),

  metric("rad", "radian", "1", "rad"),
  unit("° deg Deg", "degree", `${PI}/180`, "rad"),
  unit("rev", "revolution turn", `2*${PI}`, "rad"),
  unit("arcmin", "", `${PI}/10800`, "rad"),
  unit("arcsec", "", `${PI}/648000`, "rad"),
  unit("gon", "", `${PI}/200`, "rad"),
  metric("Hz", "hertz", "1", "Hz"),
  unit("rpm RPM", "", "1/60", "Hz"),
  unit("rps", "", "1", "Hz"),
  metric("Bq", "becquerel", "1", "1/s", LARGE),

  metric("A", "ampere amp", "1", "A"),
  metric("V", "volt", "1", "V"),
  metric("Ω ohm Ohm ohms Ohms", "ohm", "1", "ohm"),
  metric("S mho", "siemens", "1", "S"),
  metric("C", "coulomb", "1", "A*s", SMALL),
  metric("F", "farad", "1", "farad", SMALL),
  metric("H", "henry", "1", "henry", /[nµm]/),
  metric("T", "tesla", "1", "tesla", /[nµm]/),
  metric("mol", "mole", "1", "mol"),
  unit("lbmol", "", "453.59237", "mol"),

  unit("%", "percent pct", "0.01", "1"),
  unit("‰", "permille", "0.001", "1"),
  unit("ppm", "", "1e-6", "1"),
  unit("ppb", "", "1e-9", "1"),
  metric("ε", "strain", "1", "1", /[µm]/),
  unit("", "unitless dimensionless", "1", "1"),
  share("%vol", "0.01", "volume"),
  share("ppmv", "1e-6", "volume"),
  share("ppbv", "1e-9", "volume"),
  share("%wt", "0.01", "mass"),
  share("ppmw", "1e-6", "mass"),

  // These convert only in what they are counted per, as from CFU/ml to CFU/l.
  ..."counts blows colonies CFU MPN API NTU dB".split(" ").map((symbol) => unit(symbol, "", "1", symbol)),
];

export const TURN = `2*${PI}`;

/** Each prefix's symbols and word, with its power of ten. */
export const PREFIXES: readonly (readonly [symbols: string, word: string, power: number])[] = [
  ["p", "pico", -12],
  ["n", "nano", -9],
  ["µ μ u", "micro", -6],
  ["m", "milli", -3],
  ["c", "centi", -2],
  ["d", "deci", -1],
  ["da", "deca", 1],
  ["h", "hecto", 2],
  ["k", "kilo", 3],
  ["M", "mega", 6],
  ["G", "giga", 9],
  ["T", "tera", 12],
];

/** The units that the pane offers, and that a near miss is compared with. */
export const COMMON: readonly string[] = split(
  `- % ppm µm mm cm m km in ft mile mm2 cm2 m2 km2 in2 ft2 ha mm3 cm3 m3 mL L in3 ft3 mm4 cm4 m4 in4 g kg t lb ms s min h day year m/s km/h knot ft/s mph m/s2 ft/s2
   N kN MN GN lbf kip N/m N/mm kN/m MN/m GN/m kip/ft Nmm Nm kNm MNm GNm lbf*ft kip*ft J kJ MJ kWh MWh GWh Pa kPa MPa GPa N/mm2 kN/m2 bar psi ksi psf
   kg/m t/m kg/m2 kg/m3 t/m3 g/cm3 lb/ft3 N/m3 kN/m3 lbf/ft3 kgm2 t*m2 Nm2 kNm2 MNm2 Nm/rad kNm/rad MNm/rad GNm/rad kNm/deg MNm/deg
   mW W kW MW GW K degC degF 1/K deg rad mrad Hz kHz rpm rad/s deg/s V kV A kA m3/s m3/h L/s W/(m*K)`.replaceAll(
    "\n",
    " ",
  ),
);
