import type { Linear } from "../units/linear.js";

/** A formula with the conversion put round it, or taken off again if it is the way back. */
export function convertedFormula(formula: string, linear: Linear, isMissing: boolean): string {
  const body = formula.slice(1);
  const plain = (inner: string, by: Linear): string => `(${inner})${by.formulaTail()}`;
  // A formula that can give "-" must go on giving it.
  const guarded = (inner: string, by: Linear): string => `IF(ISNUMBER(${inner}),${plain(inner, by)},${inner})`;
  const back = linear.inverse();
  const [short, long] = [
    body.slice(1, body.lastIndexOf(")")),
    body.slice(12, 12 + (body.length - guarded("", back).length) / 3),
  ];
  if (body === plain(short, back) && isBalanced(short)) return `=${short}`;
  if (body === guarded(long, back)) return `=${long}`;
  return `=${(isMissing || body.includes('"') ? guarded : plain)(body, linear)}`;
}

/** `(a)+(b)*2` starts and ends like a conversion, but its first bracket closes early. */
function isBalanced(text: string): boolean {
  let depth = 0;
  return [...text].every((character) => (depth += Number(character === "(") - Number(character === ")")) >= 0);
}

/** A format that shows the result as finely as the old one showed the value, and no longer names the old unit. */
export function formatAfter(format: string, { slope }: Linear): string {
  const section = format.replace(/;.*/s, "").replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");
  if (/^0\.0+E\+0+$/i.test(format)) return format;
  if (!section.includes("0") || /[%E?@]/i.test(section)) return "General";
  const decimals = (/\.([0#]*)/.exec(section)?.[1]?.length ?? 0) - Math.floor(Math.log10(Math.abs(slope)));
  return decimals > 12
    ? "General"
    : `${section.includes("#,#") ? "#,##0" : "0"}${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
}
