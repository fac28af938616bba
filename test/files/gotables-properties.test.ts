import fc from "fast-check";
import { expect, test } from "vitest";
import { DataError } from "../../src/core/model/errors.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { layOutSheets } from "../../src/core/write/document-rows.js";
import { FORMATS, writeSheets } from "../../src/files/write.js";
import { contents, convert, lines, load } from "./documents.js";

const SEED = 20_310_305;
const character = fc.constantFrom(..."a \"'\\#[]=;\n\t\0\x7fé风😀\u2028");
const escaped = (text) => [...text].map((each) => `\\U${each.codePointAt(0).toString(16).padStart(8, "0")}`).join("");
const LITERALS = {
  int8: fc.integer({ min: -128, max: 127 }).map(String),
  int64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String),
  uint64: fc.bigInt(0n, 2n ** 64n - 1n).map((value) => `0x${value.toString(16)}`),
  float32: fc.float({ noNaN: true, noDefaultInfinity: true }).map(String),
  float64: fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  bool: fc.boolean().map(String),
  string: fc.string({ unit: character, maxLength: 4 }).map((text) => `"${escaped(text)}"`),
  rune: character.map((text) => `'${escaped(text)}'`),
  "[]byte": fc.array(fc.nat(255), { maxLength: 3 }).map((bytes) => `[${bytes.join(" ")}]`),
  "time.Time": fc
    .date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString()),
};
const file = fc
  .array(fc.constantFrom(...Object.keys(LITERALS)), { minLength: 1, maxLength: 5 })
  .chain((types) =>
    fc
      .array(fc.tuple(...types.map((type) => LITERALS[type])), { maxLength: 4 })
      .map((rows) =>
        lines(
          "[T]",
          ["id", ...types.map((_, at) => `c${at}`)].join(" "),
          ["int", ...types].join(" "),
          ...rows.map((row, at) => [at, ...row].join(" ")),
        ),
      ),
  );

test.each(["got", "got-json", "xlsx"])(
  "Go's types and values survive %s",
  async (format) => {
    await fc.assert(
      fc.asyncProperty(file, async (text) => {
        const { sheets } = await load({ "in.got": text });
        expect(sheets[0].problems.filter(({ severity }) => severity === "error")).toEqual([]);
        const back = await load({ [`out${FORMATS[format].ending}`]: (await writeSheets(sheets, format)).data });
        expect(contents(back.sheets)).toEqual(contents(sheets));
        const { data, warnings } = await writeSheets(back.sheets, "got");
        expect([data.split("\n")[2].trim().replace(/ +/g, " "), warnings]).toEqual([text.split("\n")[2], []]);
      }),
      { seed: SEED, numRuns: 120 },
    );
  },
  30_000,
);

const SAMPLE = lines(
  ...["[[S]]", "# c", "[A]", '# startable 1 {"column":"n","unit":"m"}', "n s on kid", "int8 string bool *Table"],
  ...[
    '1 "a\\x41" true [B]',
    '2 "b" false []',
    "",
    "[B]",
    "r rune = 'x'",
    "raw []byte = [1 2]",
    "at time.Time = 2020-03-15T14:22:30Z",
  ],
);
const PIECES = [
  ..."[]{}\"'\\#=,: \n-0",
  "",
  "null",
  "[A]",
  "*Table",
  "1e999",
  "__proto__",
  "{{",
  "\ud800",
  "99999999999999999999",
];

test.each(["got", "got-json"])(
  "damaged %s gives problems or a refusal, never a crash",
  async (format) => {
    const { data } = await convert({ "in.got": SAMPLE }, format);
    const pieces = data.match(/\w+|\s+|./g);
    const damage = fc.array(fc.tuple(fc.nat(pieces.length - 1), fc.constantFrom(...PIECES, ...pieces)), {
      maxLength: 3,
    });
    const unlessRefused = (error) => expect(error).toBeInstanceOf(DataError);
    let written = 0;
    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const text = changes.reduce((all, [at, piece]) => all.with(at, piece), pieces).join("");
        const { sheets } = await load({ [`in${FORMATS[format].ending}`]: text });
        await (async () => atOnce(layOutSheets(sheets, 1900, { keepUnread: true })))().catch(unlessRefused);
        for (const target of ["got", "got-json"]) {
          const output = await writeSheets(sheets, target).catch(unlessRefused);
          if (!output || sheets.length === 0) continue;
          const back = await load({ [`out${FORMATS[target].ending}`]: output.data });
          expect([back.failures, back.sheets[0].problems.filter(({ rule }) => rule.startsWith("gotables"))]).toEqual([
            [],
            [],
          ]);
          written++;
        }
      }),
      { seed: SEED, numRuns: 600 },
    );
    expect(written).toBeGreaterThan(300);
  },
  30_000,
);
