import { calculationOf } from "../calculation/calculation.js";
import { movingEnds } from "../calculation/reads.js";
import { columnPartAt, type ColumnPart } from "../calculation/resolver.js";
import { columnRules, type ColumnRule } from "../calculation/rows/chains.js";
import { hasLikeNeighbour, isUsualLink, readsAlong } from "../calculation/rows/lines.js";
import { rowAfter, spanOf, withSpan, type RowChange } from "../calculation/rows/row-change.js";
import { likenessOf } from "../calculation/runs.js";
import { sitesOf, type Site } from "../calculation/sites.js";
import { adjustedFormula, shiftArea } from "../edits/adjust.js";
import { contentAt } from "../edits/content.js";
import { cellEdit, isFormula, type Content, type Edit, type Shift } from "../edits/plan.js";
import { shifted } from "../edits/shifts.js";
import { addressOf, keyOf, type Area, type Position } from "../model/address.js";
import { cellAt, formulaAt, type Cell } from "../model/grid.js";
import { cellOf, placeOf } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { replaceSpans } from "../syntax/formula-parser.js";
import {
  ALL_FIXED,
  addressLike,
  copiedReference,
  pointsInto,
  referencesIn,
  type Reference,
} from "../syntax/references.js";
import { RangeFollower } from "./follow-ranges.js";
import { pairingReaders, readerCautions, rowCautions, type Reader } from "./row-cautions.js";

/** What it takes for a calculation to go on after rows come or go. */
export interface FollowedRows {
  /** What a new row holds in a calculated column. */
  readonly contentFor: (column: number, row: number) => Content | undefined;
  /** To the formulas and names that were there. */
  readonly edits: Edit[];
  /** What could not be done for the user, or calls for a look, in sentences. */
  readonly cautions: readonly string[];
  /** A formula matches the table's rows with those of another, which do not follow. */
  readonly isPaired: boolean;
}

/** `shifts` make the room, or take it away. Excel adjusts formulas to those; only where that is not enough are they rewritten. */
export function followRows(workbook: Workbook, change: RowChange, shifts: readonly Shift[]): FollowedRows {
  const follower = new RowFollower(workbook, change, shifts);
  const unfilled = change.block.table.columns.flatMap(({ name }, index) =>
    change.amount > 0 && follower.rules[index] && follower.contentFor(index, change.at) === undefined ? name : [],
  );
  const readers = follower.readers();
  const paired = pairingReaders(change, readers);
  return {
    isPaired: paired.length > 0,
    contentFor: (column, row) => follower.contentFor(column, row),
    edits: follower.edits(readers),
    cautions: [...rowCautions(workbook, change, follower.rules, unfilled), ...readerCautions(change, readers, paired)],
  };
}

class RowFollower {
  readonly rules: readonly (ColumnRule | undefined)[];
  private readonly name: string;
  private readonly ranges: RangeFollower;

  constructor(
    private readonly workbook: Workbook,
    private readonly change: RowChange,
    private readonly shifts: readonly Shift[],
  ) {
    this.rules = columnRules(calculationOf(workbook).resolver, change.sheet, change.block);
    this.name = change.sheet.grid.name;
    this.ranges = new RangeFollower(change, shifts, this.rules);
  }

  /** What a row of a calculated column should hold, counted as after the change. */
  contentFor(column: number, row: number): Content | undefined {
    const rule = this.rules[column];
    if (!rule) return undefined;
    const { sheet, block, length, amount } = this.change;
    const end = [0, length - 1].find((old) => row === (old === 0 ? 0 : old + amount) && this.isChainEnd(column, old));
    const [from, content] =
      end === undefined
        ? [rule.ruling.area, { kind: "formula" as const, formula: rule.ruling.formula }]
        : [cellOf(block, column, end), contentAt(sheet.grid, cellOf(block, column, end))];
    if (!isFormula(content)) return content;
    const formula = this.copied(content.formula, from, row, end === undefined ? undefined : rule);
    return formula === undefined ? undefined : { kind: "formula", formula };
  }

  /** The formulas and names that read the table's rows. */
  readers(): Reader[] {
    return sitesOf(this.workbook).flatMap((site) => {
      const all = referencesIn(site.formula);
      const own = all.filter((reference) => this.ranges.isOnTable(reference, site.sheet));
      const mayNeedFixing = site.sheet === this.name && this.change.length === 1 && all.length > 0;
      return own.length > 0 || mayNeedFixing ? { site, own, others: all.filter((each) => !own.includes(each)) } : [];
    });
  }

  edits(readers: readonly Reader[]): Edit[] {
    const ofChains = this.chainEdits();
    const done = new Set(ofChains.map(keyOf));
    const others = readers.flatMap(({ site, own }): Edit[] => {
      const formula = this.relinked(site) ?? this.followed(site);
      // A total in the first row keeps its address when that row goes, but Excel would make #REF! of it.
      const broken = own.filter(({ area }) => !shiftArea(area, this.shifts));
      const losesTotal =
        broken.length > 0 &&
        broken.every((each) => this.ranges.isGrandTotal(each, site.sheet, own)) &&
        !this.isRowByRow(site) &&
        !this.placeAmongRows(site);
      if (!losesTotal && formula === adjustedFormula(site.formula, site.sheet, this.shifts)) return [];
      if (site.name !== undefined) return [{ ...site, kind: "name", sheet: this.name, before: site.formula, formula }];
      const cell = site.sheet === this.name ? shifted(site.cell, this.shifts) : site.cell;
      return !cell || (site.sheet === this.name && done.has(keyOf(cell)))
        ? []
        : [cellEdit(site.sheet, cell, { content: { kind: "formula", formula, result: this.resultOf(site) } })];
    });
    return [...ofChains, ...others];
  }

  /** The result so far, by which the applier sees whether it turns into an error. */
  private resultOf({ sheet, cell }: { sheet: string; cell: Position }): Cell | undefined {
    return this.shifts.length > 0 ? cellAt(sheetNamed(this.workbook, sheet).grid, cell) : undefined;
  }

  /** A first or last cell that starts its column's chain in a way of its own. */
  private isChainEnd(column: number, row: number): boolean {
    const rule = this.rules[column];
    // Below the last row there may be totals, or rows that have just been typed.
    const place = row === this.change.length - 1 ? rowCount(this.change.block.table) - 1 : row;
    return Boolean(rule?.isOrdered && (rule.isEnd(row) || rule.isEnd(place)) && !this.isRuled(column, row));
  }

  private isRuled(column: number, row: number): boolean {
    const cell = cellOf(this.change.block, column, row);
    const formula = formulaAt(this.change.sheet.grid, cell);
    return formula !== undefined && likenessOf(formula, cell) === this.rules[column]?.ruling.likeness;
  }

  /** The rows near the change, and at the table's ends, get the formula for the place that they now have. */
  private chainEdits() {
    const { sheet, block, length, at, amount } = this.change;
    return this.rules.flatMap((rule, column) => {
      if (!rule?.isOrdered) return [];
      const near = Array.from({ length: 2 * rule.reach + 2 }, (_, offset) =>
        offset <= rule.reach ? at - 1 - offset : at - Math.min(amount, 0) + offset - rule.reach - 1,
      );
      // A running range has its fixed end in the first or last row, so a change there is a change to all.
      const isAtEnd = rule.reach === 0 && (at === 0 || at - Math.min(amount, 0) === length);
      return (isAtEnd ? Array.from({ length }, (_, row) => row) : near).flatMap((row) => {
        const after = row >= 0 && row < length ? rowAfter(this.change, row) : undefined;
        const content =
          after !== undefined && (this.isRuled(column, row) || this.isChainEnd(column, row))
            ? this.contentFor(column, after)
            : undefined;
        const old = formulaAt(sheet.grid, cellOf(block, column, row));
        const isAsExcelLeavesIt =
          isFormula(content) &&
          old !== undefined &&
          !this.breaks(old) &&
          content.formula === adjustedFormula(old, this.name, this.shifts);
        return after === undefined || content === undefined || isAsExcelLeavesIt
          ? []
          : cellEdit(this.name, cellOf(block, column, after), { content });
      });
    });
  }

  /** A row with a formula of its own goes on reading the rows next to it, as the ruling formula does. */
  private relinked(site: Site): string | undefined {
    const { formula, sheet: home, cell } = site;
    const { block, length, amount } = this.change;
    const own = this.placeAmongRows(site);
    const after = own && rowAfter(this.change, own.row);
    if (!cell || !own || after === undefined || this.isRuled(own.index, own.row)) return undefined;
    const references = referencesIn(formula);
    const links = references.flatMap((reference) => {
      const { first: row } = spanOf(this.change, reference.area);
      const isLink =
        reference.form === "cell" &&
        Math.abs(row - own.row) === 1 &&
        movingEnds(reference, block.table.transposed) === 2 &&
        this.ranges.isOnTable(reference, home) &&
        isUsualLink(own, reference, cell);
      const to = after + row - own.row;
      return isLink && to >= 0 && to < length + amount
        ? { reference, area: withSpan(this.change, reference.area, { first: to, last: to }) }
        : [];
    });
    if (links.length === 0) return undefined;
    return this.respelled(
      formula,
      references,
      (reference) =>
        links.find((link) => link.reference === reference)?.area ?? this.ranges.areaInRow(reference, home, references),
    );
  }

  private breaks(formula: string): boolean {
    return referencesIn(formula).some(
      (reference) => this.ranges.isOnTable(reference, this.name) && !shiftArea(reference.area, this.shifts),
    );
  }

  /**
   * A formula of the table's own, as it should be in another of its rows. Undefined if it reads a table alongside that
   * has no such row. `chain` is the one that it starts or ends, if it does.
   */
  private copied(formula: string, from: Position, row: number, chain?: ColumnRule): string | undefined {
    const { block, length, at, amount } = this.change;
    const { transposed } = block.table;
    const [references, offset] = [referencesIn(formula), row - placeOf(block, from).row];
    const texts = references.flatMap((reference) => {
      const ends = movingEnds(reference, transposed);
      const span = spanOf(this.change, reference.area);
      const isOwn =
        this.ranges.isOnTable(reference, this.name) ||
        (pointsInto(reference, this.name, this.name) && span.first === placeOf(block, from).row);
      const spell = (area: Area, like = reference) => ({ ...reference, text: addressLike(like, area) });
      if (ends === 0) return spell(this.ranges.areaAfter(reference, this.name, references));
      if (isOwn) {
        const { fixed } = reference;
        const [isFirstFixed, isLastFixed] = transposed ? [fixed.left, fixed.right] : [fixed.top, fixed.bottom];
        const whole = this.ranges.spanAfter({ first: Math.min(span.first, 0), last: Math.max(span.last, length - 1) });
        const fixedFirst = span.first <= 0 ? span.first : (rowAfter(this.change, span.first) ?? at);
        const fixedLast = span.last >= length - 1 ? whole.last : (rowAfter(this.change, span.last) ?? at - 1);
        const [first, last] = [
          isFirstFixed ? fixedFirst : span.first + offset,
          isLastFixed ? fixedLast : span.last + offset,
        ];
        return spell(
          withSpan(this.change, reference.area, { first: Math.min(first, last), last: Math.max(first, last) }),
        );
      }
      // In a table of one row, nobody had cause to type $ signs.
      if (length === 1) return spell(this.ranges.adjusted(reference, this.name), { ...reference, fixed: ALL_FIXED });
      // Nor in the one cell that starts a chain.
      if (chain && !readsAlong(chain.ruling.formula, reference, transposed))
        return spell(this.ranges.adjusted(reference, this.name));
      const copy = copiedReference(reference, transposed ? 0 : offset, transposed ? offset : 0);
      return (amount < 0 || at === length) && this.isInSameColumn(reference, copy)
        ? spell(this.ranges.adjusted(copy, this.name))
        : [];
    });
    return texts.length === references.length ? replaceSpans(formula, texts) : undefined;
  }

  private isInSameColumn(reference: Reference, copy: Reference): boolean {
    const sheet = this.workbook.sheets.find(({ grid }) => pointsInto(reference, this.name, grid.name));
    const [a, b] = [reference, copy].map(({ area }) => sheet && columnPartAt(sheet, area)?.column);
    return a !== undefined && a === b;
  }

  /** A formula that stays where it is, with the ranges that cover the table still covering it. */
  private followed(site: Site): string {
    const { formula, sheet: home, cell } = site;
    const { block, length } = this.change;
    const own = this.placeAmongRows(site);
    if (cell && own && length === 1 && this.change.amount > 0)
      return this.copied(formula, cell, rowAfter(this.change, 0) ?? 0) ?? formula;
    const references = referencesIn(formula);
    if (own)
      return this.respelled(
        formula,
        references,
        (each) =>
          (this.isRuled(own.index, own.row) ? undefined : this.ranges.grownSubtotal(own, each, home)) ??
          this.ranges.areaInRow(each, home, references),
      );
    const isRowByRow = this.isRowByRow(site);
    return this.respelled(formula, references, (reference) =>
      isRowByRow && reference.form === "cell" && movingEnds(reference, block.table.transposed) > 0
        ? this.ranges.adjusted(reference, home)
        : this.ranges.areaAfter(reference, home, references),
    );
  }

  private isRowByRow({ formula, sheet, cell }: Site): boolean {
    return cell !== undefined && hasLikeNeighbour(sheetNamed(this.workbook, sheet).grid, cell, formula);
  }

  /** Where a formula stands, if that is among the table's rows. */
  private placeAmongRows({ sheet: home, cell }: Site): ColumnPart | undefined {
    const { sheet, block, length } = this.change;
    const own = cell && home === this.name ? columnPartAt(sheet, cell) : undefined;
    return own?.block === block && own.row < length ? own : undefined;
  }

  private respelled(formula: string, references: readonly Reference[], areaOf: (reference: Reference) => Area): string {
    return replaceSpans(
      formula,
      references.flatMap((reference) => {
        const area = areaOf(reference);
        return addressOf(area) === addressOf(reference.area)
          ? []
          : { ...reference, text: addressLike(reference, area) };
      }),
    );
  }
}
