/** The version of the contract in this package. A plugin states the one it was written for. */
export const CONTRACT_VERSION = 1;

export interface PluginBase {
  /** Shown in errors and by `iscc plugins`. By habit, the package's name. */
  readonly name: string;
  readonly contract: typeof CONTRACT_VERSION;
}

/** Why a record is poorer or less certain than it could be. Later releases may add codes. */
export type WarningCode =
  | 'PLUGIN_MISSING'
  | 'TOOL_MISSING'
  | 'UNKNOWN_TYPE'
  | 'EMPTY_FILE'
  | 'NO_CONTENT'
  | 'NO_NAME'
  | 'NOT_IN_EDITION'
  | 'NO_COMPOSITE'
  | 'FEATURELESS_IMAGE'
  | 'FEATURELESS_AUDIO'
  | 'FEATURELESS_VIDEO'
  | 'ENCODING_GUESSED'
  | 'METADATA_SKIPPED'
  | 'CONTENT_UNCERTAIN'
  | 'NOT_IN_PROFILE';

export interface Warning {
  readonly code: WarningCode;
  /** The reason and, where there is one, the remedy. The record names the file. */
  readonly message: string;
}
