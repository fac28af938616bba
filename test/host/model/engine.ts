import { AstTreeBuilder, FormulaCalculationTriggerService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsSortPreset } from "@univerjs/preset-sheets-sort";
import sortTexts from "@univerjs/preset-sheets-sort/locales/en-US";
import {
  createUniver,
  ICommandService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import type { FUniver, IExecutionOptions, Injector } from "@univerjs/presets";

/** The part of Univer's private state that tells whether formulas are still to be calculated. */
interface CalculationState {
  _waitingCommandQueue: unknown[];
  _hasPendingCalculation: boolean;
  _executionInProgress: boolean;
}

/** Univer, started once for the page: the cell store, the formula engine and the visible grid. */
export class Engine {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly commands: ICommandService;

  /** `isBare` leaves out the bars above the grid, which redraw at every change even when hidden. */
  constructor(container: HTMLElement, isBare = false) {
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: mergeLocales(coreTexts, sortTexts) },
      presets: [
        UniverSheetsCorePreset({
          container,
          ribbonType: "simple",
          ...(isBare && { header: false, toolbar: false, formulaBar: false }),
          sheets: { disableForceStringAlert: true },
        }),
        UniverSheetsSortPreset(),
      ],
    });
    this.api = univerAPI;
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
  }

  /** Univer loads its plugins in stages, once it has a first workbook. */
  started(): Promise<void> {
    return this.injector.get(LifecycleService).onStage(LifecycleStages.Steady);
  }

  run(command: { id: string }, parameters: object, options?: IExecutionOptions): void {
    if (!this.commands.syncExecuteCommand(command.id, parameters, options))
      throw new Error(`Univer refused ${command.id}.`);
  }

  /** Makes Univer parse every formula again. It would remember that a name in one was unknown. */
  forgetParsedFormulas(): void {
    this.injector.get(AstTreeBuilder).cacheService.clearCompiled();
  }

  withoutCalculating(change: () => void): void {
    this.injector.get(FormulaCalculationTriggerService).runWithoutTriggering(change);
  }

  /** Univer calculates a moment after a change, where Excel has done so before the next read. */
  async calculated(): Promise<void> {
    const state = this.injector.get(FormulaCalculationTriggerService) as unknown as CalculationState;
    while (state._waitingCommandQueue.length > 0 || state._hasPendingCalculation || state._executionInProgress) {
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }
}
