import type { Units } from "../units/units.js";
import { statedUnit } from "./stated-unit.js";

/** A header or a label, taken apart. `unit` is empty where it gives none. */
export interface Caption {
  readonly title: string;
  readonly unit: string;
}

const LONGEST_CAPTION = 200;
const LONGEST_UNIT = 20;

/** A letter in round brackets is as often a symbol, as in `Thickness (t)`, and `min` the least. They are units after these words. */
const LETTER_UNITS: Readonly<Record<string, RegExp>> = {
  m: /^(?!.*(?:mass|slope|modular))/i,
  s: /time|period|duration|delay|^t\w?\b/i,
  h: /time|period|duration/i,
  min: /time|period|duration|delay|interval|elapsed|^t\w?\b/i,
  d: /time|period|duration|age\b/i,
  t: /mass|weight|load|capacity/i,
  g: /mass|weight/i,
  L: /volume/i,
  l: /volume/i,
  N: /force|load|weight|thrust|tension|shear|reaction|drag|lift|^F/i,
  A: /current|^I\w?\b/i,
  V: /volt|^[UV]\w?\b/i,
  W: /power|loss|heat|^P\w?\b/i,
  J: /energy|work|heat/i,
  K: /temp|^T\w?\b/i,
};

/** Beside a unit, it may say what the numbers were multiplied by, or what they must be. */
const SCALE =
  /(?:^|[\s([])(?:[x×*] ?(?:10(?:\^|\*\*|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻])|1[eE][+-]?\d|1,?000)|\/ ?1,?000\b|10(?:\^|[³⁴⁵⁶⁹⁻])|['’]000\b|thousands\b|millions\b)/;
/** What makes the last word no unit of the values, as in `Density at 15 °C` and `Load per m2`. */
const LEADS_ELSEWHERE = /(?:\s(?:per|at|@)|[\s@=][-+]?[\d.,]+)$/i;

export const hasScale = (text: string): boolean => SCALE.test(text);

/** Units that are no word or symbol as well, and so need no brackets. */
const UNMISTAKABLE =
  /^(?:[kMG](?:N|Nm|Pa|W|Wh|Hz)|mm|cm|km|kg|Hz|rpm|deg|ps[if]|ksi|°[CF]|%|[cmk]?m\^?[234²³]|(?:[kM]?N|kg|[mk]?m)\/\S+)$/;

/** Reads units where people put them. A wrong guess makes false warnings, so whatever is in doubt is no unit. */
export class UnitWords {
  constructor(private readonly units: Units) {}

  readonly knows = (unit: string): boolean =>
    unit === "-" || (unit !== "" && (this.units.knows(unit) || this.units.readingsOf(unit).length > 0));

  /** `Length [m]`, `Load (kN)`, `Depth, m` or `Stress MPa`. */
  inCaption(whole: string): Caption {
    const text = whole.slice(0, LONGEST_CAPTION).replace(/[\s:=]+$/, "");
    const stated = statedUnit(text, this.knows);
    if (stated && (text.includes(`[${stated.unit}]`) || this.fitsTitle(stated)))
      return hasScale(stated.title)
        ? { title: text, unit: "" }
        : { title: stated.title.trim(), unit: stated.unit === "?" ? "" : stated.unit };
    const [, title = "", separator, unit = ""] = /^(.+?)(, | in | \/ |[ _])([^\s_]+)$/.exec(text) ?? [];
    const isSetOff = separator !== " " && separator !== "_" && this.fitsTitle({ title, unit });
    const isBare = UNMISTAKABLE.test(unit) && this.knows(unit) && !LEADS_ELSEWHERE.test(title);
    return (isSetOff || isBare) && !hasScale(title) ? { title, unit } : { title: text, unit: "" };
  }

  /** The unit of a cell that holds nothing else, such as `kN` or `[kN]`. */
  inCell(text: string): string {
    if (text.length > LONGEST_UNIT) return "";
    const [, square, round] = /^(?:\[(.+)\]|\((.+)\))$/.exec(text) ?? [];
    const unit = (square ?? round ?? text).trim().replace(/^[–—]$/, "-");
    return square !== undefined || this.knows(unit) ? unit : "";
  }

  /** Whether these cells are a row or column of units, and not of symbols or names that happen to spell some. */
  areUnits(texts: readonly string[]): boolean {
    const filled = texts.filter((text) => text !== "");
    const units = filled.filter((text) => this.inCell(text) !== "");
    const isTelling = (text: string): boolean =>
      /^(?:m|s|[[(].+)$|\//.test(text) || UNMISTAKABLE.test(text) || /^(?:ft|in|lbs?|kips?|Nm|Pa|bar|rad)$/.test(text);
    return units.some(isTelling) && 3 * units.length >= 2 * filled.length;
  }

  /** Whether the letters beside a list's values are its symbols, as in `Span | 6 | L`, and no units. */
  areSymbols(entries: readonly Caption[]): boolean {
    const given = entries.filter(({ unit }) => unit !== "");
    const areLetters = given.length > 1 && given.every(({ unit }) => unit.length === 1 && unit !== "-");
    const areAllUnlike = new Set(given.map(({ unit }) => unit)).size === given.length;
    return areLetters && areAllUnlike && 2 * given.filter((entry) => this.fitsTitle(entry)).length < given.length;
  }

  private fitsTitle({ title, unit }: Caption): boolean {
    return this.knows(unit) && (!/^(?:[a-z]|min)$/i.test(unit) || (LETTER_UNITS[unit]?.test(title) ?? false));
  }
}
