import { expect, it } from "vitest";
import { isSplitAsWritten, withCommas } from "../../src/core/edits/list-sources.js";

it.each([
  ["a;b;-", "a,b,-"],
  ["0,5;1,5", "0,5;1,5"],
  ["=OFFSET(A1;0;0)", "=OFFSET(A1;0;0)"],
])("gives %s to Excel as %s", (source, expected) => expect(withCommas(source)).toBe(expected));

it.each([
  ["a,b,-", "a;b;-", true],
  ["a,b,-", "a|b|-", true],
  ["TRUE,FALSE", "WAHR;FALSCH", true],
  ["=Sheet1!$A$1:$A$2", "=$A$1:$A$2", true],
  ["a;b,c", "a;b;c", false],
  ["1,0", "1", false],
  ["=$A$1:$A$2", "a,b", false],
])("%s read back as %s: %s", (written, found, expected) => expect(isSplitAsWritten(written, found)).toBe(expected));
