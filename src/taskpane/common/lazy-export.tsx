import { Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ComponentType, type ReactElement } from "react";
import { loadFormulaParser } from "../../core/syntax/formula-parser.js";

/** A fetch that ends sooner shows no spinner. */
const PATIENCE = 400;

type Exports<Name extends PropertyKey> = Record<Name, (props: never) => unknown>;

/**
 * A component that is fetched when first shown, which keeps the pane's first load small. React's own `lazy` would hold
 * it back for 300 ms, however soon it came.
 */
export function lazyPart<Module extends Exports<Name>, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  let Loaded: ComponentType<object> | undefined;
  function Lazy(props: object): ReactElement {
    const [outcome, setOutcome] = useState<{ Part?: ComponentType<object>; error?: Error }>({ Part: Loaded });
    useEffect(() => {
      if (outcome.Part || outcome.error) return;
      load().then(
        (module) => setOutcome({ Part: (Loaded = module[name] as unknown as ComponentType<object>) }),
        (error: Error) => setOutcome({ error }),
      );
    }, [outcome]);
    if (outcome.error) throw outcome.error;
    return outcome.Part ? <outcome.Part {...props} /> : <Spinner size="small" delay={PATIENCE} aria-label="Loading" />;
  }
  return Lazy as unknown as Module[Name];
}

/** The same with the formula parser, as nearly any view may preview a formula, even in a workbook that has none yet. */
export function lazyExport<Module extends Exports<Name>, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  return lazyPart(async () => (await Promise.all([load(), loadFormulaParser()]))[0], name);
}
