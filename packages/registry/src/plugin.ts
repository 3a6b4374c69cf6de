/** The version of the contract in this package. A plugin states the one it was written for. */
export const CONTRACT_VERSION = 1;

export interface PluginBase {
  /** Shown in errors and by `iscc plugins`. By habit, the package's name. */
  readonly name: string;
  readonly contract: typeof CONTRACT_VERSION;
}
