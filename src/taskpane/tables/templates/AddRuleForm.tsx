import { useCallback, useDeferredValue, useState, type ReactElement } from "react";
import { planAddRules, type NewRule } from "../../../core/actions/add-rules.js";
import { tryRule } from "../../../core/document/try-rule.js";
import { addressOf } from "../../../core/model/address.js";
import { dataTables } from "../../../core/model/blocks.js";
import { ORDER_WORDS, ORDERS, type Order } from "../../../core/model/constraint.js";
import { rowCount, type ColumnType } from "../../../core/model/table.js";
import type { TableRef } from "../../../core/model/workbook.js";
import { readValue } from "../../../core/read/read-value.js";
import { count } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { ChoiceField, TextField, type Choice } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { usePreview } from "../../common/use-awaited.js";
import { useWorkbook } from "../../use-session.js";
import { ColumnField } from "../ColumnField.js";
import { useKeys } from "../data/fields.js";
import { useColumn, type TargetProps } from "../target.js";

type Property = NewRule["property"];

const ORDINAL: readonly ColumnType[] = ["number", "datetime"];
const KINDS: readonly { property: Property; words: string; types?: readonly ColumnType[] }[] = [
  { property: "minimum", words: "Is at least", types: ORDINAL },
  { property: "maximum", words: "Is at most", types: ORDINAL },
  { property: "exclusive_minimum", words: "Is more than", types: ORDINAL },
  { property: "exclusive_maximum", words: "Is less than", types: ORDINAL },
  { property: "is_required", words: "Is never missing" },
  { property: "is_unique", words: "Never repeats" },
  { property: "references", words: "Is in another table" },
  { property: "order", words: "Is in order" },
  { property: "pattern", words: "Fits a pattern", types: ["text"] },
  { property: "key", words: "Some columns identify a row" },
  { property: "check", words: "A condition holds" },
];

export function AddRuleForm({ target }: TargetProps): ReactElement {
  const workbook = useWorkbook();
  const chosen = useColumn(target);
  const { name, type, unit } = chosen.column;
  const kinds = KINDS.filter(({ types }) => types?.includes(type) ?? true);
  const [wanted, setProperty] = useState<Property>();
  const { property } = kinds.find((kind) => kind.property === wanted) ?? kinds[0] ?? { property: "is_required" };
  const [text, setText] = useState("");
  const [detail, setDetail] = useState("");
  const [order, setOrder] = useState<Order>("increasing");
  const [pick, setPick] = useState(0);
  const key = useKeys(target);
  const referable = dataTables(workbook.sheets).flatMap((table) =>
    table.columns.flatMap((column) =>
      column.type === type && column !== chosen.column ? { table: table.name, column: column.name } : [],
    ),
  );
  const referred = referable[pick] ?? referable[0];
  const isLimit = property.endsWith("imum");
  const isOfTable = property === "key" || property === "check";
  const typedIn = text.trim() && [
    isLimit && type === "number" ? numberOrText(text) : text.trim(),
    property === "pattern" ? "" : detail.trim(),
  ];
  const cellsBy: Partial<Record<Property, NewRule["cells"] | undefined>> = {
    is_required: [],
    is_unique: [],
    order: [order],
    references: referred && [referred.table, referred.column],
    key: key.keys.length > 0 ? key.keys : undefined,
  };
  const cells = property in cellsBy ? cellsBy[property] : typedIn || undefined;
  const rule = cells && { column: isOfTable ? undefined : name, property, cells };

  // As text, so that a render that changes nothing does not try the rule again.
  const tried = useDeferredValue(JSON.stringify(rule ? { table: target.table, rule } : null));
  const {
    value: trial,
    refusal,
    waiting,
  } = usePreview(
    useCallback(
      function* () {
        const asked = JSON.parse(tried) as { table: TableRef; rule: NewRule } | null;
        return asked && (yield* tryRule(workbook, asked.table, asked.rule));
      },
      [workbook, tried],
    ),
  );

  return (
    <PlanForm
      submit="Add the rule"
      planner={
        rule && !refusal && !waiting ? (fresh, looks) => planAddRules(fresh, looks, target.table, [rule]) : undefined
      }
      onDone={() => (setText(""), setDetail(""))}
      hint="It is written below the table. Limits and references also guard colleagues who lack the add-in."
    >
      {!isOfTable && <ColumnField target={target} chosen={chosen} />}
      <ChoiceField
        label="Rule"
        value={property}
        onChange={(next) => (setProperty(next), setText(""), setDetail(""))}
        options={kinds.map((kind): Choice<Property> => [kind.property, kind.words])}
      />
      {isLimit && (
        <TextField
          label="Limit"
          value={text}
          onChange={setText}
          placeholder={type === "datetime" ? "2031-03-05" : undefined}
        />
      )}
      {isLimit && type === "number" && (
        <TextField label="Unit" value={detail} onChange={setDetail} placeholder={unit} />
      )}
      {property === "pattern" && (
        <TextField
          label="Pattern"
          value={text}
          onChange={setText}
          hint="A regular expression: [A-Z]\d\d is a capital and two digits."
        />
      )}
      {property === "order" && (
        <ChoiceField
          label="Values must"
          value={order}
          onChange={setOrder}
          options={ORDERS.map((each): Choice<Order> => [each, ORDER_WORDS[each]])}
        />
      )}
      {property === "references" && (
        <ChoiceField
          label="Table and column"
          value={pick}
          onChange={setPick}
          options={referable.map(({ table, column }, index): Choice<number> => [index, `${table}: ${column}`])}
        />
      )}
      {property === "key" && key.field}
      {property === "check" && (
        <>
          <TextField
            label="Condition"
            value={text}
            onChange={setText}
            hint="Such as D / wall <= 120, wall >= 0.07[m] or top = previous(bottom)."
          />
          <TextField label="What to say when it fails" value={detail} onChange={setDetail} />
        </>
      )}
      {waiting}
      <div aria-live="polite">
        {refusal && <Callout intent="warning">{refusal}</Callout>}
        {trial && (
          <Callout intent={trial.first ? "warning" : "info"}>
            <b>
              {trial.first
                ? `${trial.rows} of ${count(rowCount(target.block.table), "row")} would fail.`
                : "Every row passes."}
            </b>
            {trial.first && ` ${addressOf(trial.first.area)}: ${trial.first.message}`}
          </Callout>
        )}
      </div>
    </PlanForm>
  );
}

/** What is no plain number stays text, for the line's reader to refuse. */
function numberOrText(text: string): number | string {
  const { value } = readValue(text.trim(), "-", { typed: false });
  return typeof value === "number" ? value : text.trim();
}
