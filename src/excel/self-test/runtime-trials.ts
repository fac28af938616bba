import { hasSharedRuntime } from "../runtime.js";
import type { Trial } from "./trial.js";

export const RUNTIME_TRIALS: readonly Trial[] = Object.freeze<Trial[]>([
  {
    assumption: "Where there is a shared runtime, the pane runs in it and can ask to be shown",
    async run() {
      const isShown =
        !hasSharedRuntime() ||
        (await Office.addin.showAsTaskpane().then(
          () => true,
          () => false,
        ));
      return [isShown, true];
    },
  },
]);
