import proj4 from 'proj4';
import type { Site } from './classes';
import { canonicalMake } from './makes';
import type { MasterData, RegisterRecord } from './master-data';

/** The columns of `Turbine` that pages and statistics read. */
export interface TurbineColumns {
  parkId: string | null;
  connectedOn: string | null;
  decommissionedOn: string | null;
  capacityKw: number | null;
  rotorM: number | null;
  hubM: number | null;
  make: string | null;
  model: string | null;
  site: Site | null;
  municipalityCode: number | null;
  municipality: string | null;
  cadastralDistrict: string | null;
  cadastralNumber: string | null;
  eastingM: number | null;
  northingM: number | null;
  coordinateSource: string | null;
  installationNumber: string | null;
}

export const CORRECTABLE = [
  'capacityKw',
  'make',
  'model',
  'rotorM',
  'hubM',
  'eastingM',
  'northingM',
] as const;

/** The content of `Turbine.corrections`, which is laid over the register's columns. */
export type Corrections = Partial<Pick<TurbineColumns, (typeof CORRECTABLE)[number]>>;

const BORNHOLM = 400;
/** Bornholm lies near easting 490,000 in zone 33 and near 880,000 in zone 32. */
const BORNHOLM_ZONE_BOUNDARY_M = 700_000;

function positionInZone32({ position, municipalityCode, municipality }: MasterData): number[] {
  if (!position) return [];
  const onBornholm = municipalityCode === BORNHOLM || municipality === 'Bornholm';
  if (!onBornholm || position[0] > BORNHOLM_ZONE_BOUNDARY_M) return position;
  return proj4('+proj=utm +zone=33 +ellps=GRS80', '+proj=utm +zone=32 +ellps=GRS80', [...position]).map(
    (metres) => Math.round(metres * 100) / 100,
  );
}

export function turbineColumns(record: RegisterRecord): TurbineColumns {
  const master: MasterData = Object.assign({}, ...Object.values(record));
  const [eastingM = null, northingM = null] = positionInZone32(master);
  return {
    parkId: master.parkId ?? null,
    connectedOn: master.connectedOn ?? null,
    decommissionedOn: master.decommissionedOn || null,
    capacityKw: master.capacityKw ?? null,
    rotorM: master.rotorM ?? null,
    hubM: master.hubM ?? null,
    make: master.make ? canonicalMake(master.make) : null,
    model: master.model ?? null,
    site: master.site ?? null,
    municipalityCode: master.municipalityCode ?? null,
    municipality: master.municipality ?? null,
    cadastralDistrict: master.cadastralDistrict ?? null,
    cadastralNumber: master.cadastralNumber ?? null,
    eastingM,
    northingM,
    coordinateSource: master.coordinateSource ?? null,
    installationNumber: master.installationNumber ?? null,
  };
}
