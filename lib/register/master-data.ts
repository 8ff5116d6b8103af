import type { Site } from './classes';

/** The `decommissionedOn` of a turbine that a file lists as existing. Unlike a blank, it is a statement. */
export const STILL_IN_SERVICE = '';

/** What the agency says about a turbine. An unknown field is absent. Dates are `YYYY-MM-DD`. */
export interface MasterData {
  parkId?: string;
  connectedOn?: string;
  decommissionedOn?: string;
  capacityKw?: number;
  rotorM?: number;
  hubM?: number;
  make?: string;
  model?: string;
  site?: Site;
  municipalityCode?: number;
  municipality?: string;
  cadastralDistrict?: string;
  cadastralNumber?: string;
  /** One field, so that a merge never pairs one file's easting with another's northing. */
  position?: [eastingM: number, northingM: number];
  coordinateSource?: string;
  installationNumber?: string;
}

export type MasterField = keyof MasterData;
export type MasterValue = NonNullable<MasterData[MasterField]>;

export interface Published<Value> {
  value: Value;
  /** `YYYY-MM`, then the time when the file was saved, if known. Sorts as plain text. */
  edition: string;
}

/**
 * The content of `Turbine.register`: each known field once, under the edition that it came from.
 * Repeating the edition on every field would make the rows much wider.
 */
export type RegisterRecord = Record<string, MasterData>;
