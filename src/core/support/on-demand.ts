/** A module that few runs need. Whoever meets the need awaits `load`, so that the code behind it can stay synchronous. */
export interface OnDemand<Module> {
  readonly load: () => Promise<void>;
  readonly get: () => Module;
}

export function onDemand<Module>(name: string, importIt: () => Promise<Module>): OnDemand<Module> {
  let module: Module | undefined;
  return {
    load: async () => void (module ??= await importIt()),
    get() {
      if (module === undefined) throw new Error(`${name} was used before it was loaded.`);
      return module;
    },
  };
}
