import proj4 from 'proj4';
import type { Site } from './classes';
import { canonicalMake } from './makes';
import type { RegisterRecord } from './master-data';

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

const BORNHOLM = 400;
/** Bornholm lies near easting 490,000 in zone 33 and near 880,000 in zone 32. */
const BORNHOLM_ZONE_BOUNDARY_M = 700_000;

function positionInZone32(record: RegisterRecord): number[] {
  const position = record.position?.value;
  if (!position) return [];
  const onBornholm = record.municipalityCode?.value === BORNHOLM || record.municipality?.value === 'Bornholm';
  if (!onBornholm || position[0] > BORNHOLM_ZONE_BOUNDARY_M) return position;
  return proj4('+proj=utm +zone=33 +ellps=GRS80', '+proj=utm +zone=32 +ellps=GRS80', [...position]).map(
    (metres) => Math.round(metres * 100) / 100,
  );
}

export function turbineColumns(record: RegisterRecord): TurbineColumns {
  const [eastingM = null, northingM = null] = positionInZone32(record);
  return {
    parkId: record.parkId?.value ?? null,
    connectedOn: record.connectedOn?.value ?? null,
    decommissionedOn: record.decommissionedOn?.value || null,
    capacityKw: record.capacityKw?.value ?? null,
    rotorM: record.rotorM?.value ?? null,
    hubM: record.hubM?.value ?? null,
    make: record.make ? canonicalMake(record.make.value) : null,
    model: record.model?.value ?? null,
    site: record.site?.value ?? null,
    municipalityCode: record.municipalityCode?.value ?? null,
    municipality: record.municipality?.value ?? null,
    cadastralDistrict: record.cadastralDistrict?.value ?? null,
    cadastralNumber: record.cadastralNumber?.value ?? null,
    eastingM,
    northingM,
    coordinateSource: record.coordinateSource?.value ?? null,
    installationNumber: record.installationNumber?.value ?? null,
  };
}
