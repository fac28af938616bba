import { BaselineOffset, CellValueType, type ICellData } from "@univerjs/presets";

export type TextShift = "raised" | "lowered";

/** A stretch of a cell's text with one font. */
export interface Run {
  readonly text: string;
  readonly shift?: TextShift;
}

const OFFSETS = { raised: BaselineOffset.SUPERSCRIPT, lowered: BaselineOffset.SUBSCRIPT };

export function richCellData(runs: readonly Run[]): ICellData {
  const text = runs.map((run) => run.text).join("");
  let end = 0;
  const textRuns = runs.flatMap(({ text, shift }) => {
    end += text.length;
    return shift ? { st: end - text.length, ed: end, ts: { va: OFFSETS[shift] } } : [];
  });
  const body = { dataStream: `${text}\r\n`, textRuns };
  return { v: text, t: CellValueType.STRING, p: { id: "cell", documentStyle: {}, body } };
}

/** Undefined unless some of the cell's text is raised or lowered. */
export function runsOf(cell: ICellData | undefined): Run[] | undefined {
  const body = cell?.p?.body;
  if (!body) return undefined;
  const text = body.dataStream.replace(/\r\n$/, "");
  const runs: Run[] = [];
  let done = 0;
  for (const { st, ed, ts } of body.textRuns ?? []) {
    const shift = (["raised", "lowered"] as const).find((each) => OFFSETS[each] === ts?.va);
    if (!shift) continue;
    runs.push({ text: text.slice(done, st) }, { text: text.slice(st, ed), shift });
    done = ed;
  }
  return done === 0 ? undefined : [...runs, { text: text.slice(done) }].filter((run) => run.text !== "");
}
