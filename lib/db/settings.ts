import { db, type Transaction } from './client';
import type { MachineState, Spell } from './upkeep-state';

const DEFAULTS = {
  /** Changes with the register, and tells every instance to drop what it has cached. */
  registerVersion: '' as string,
  /** The database holds made-up data, and every page must say so. */
  sampleData: false as boolean,
  /** Otherwise a turbine's production is for its owner and staff. */
  productionIsPublic: true as boolean,
  /** The fewest owners behind a published figure. */
  minOwners: 5 as number,
  staffNeedSecondFactor: false as boolean,
  /** Where owners send the paper form. */
  returnAddress: '' as string,
  /** Marks the backups that the server takes by itself. */
  installationId: '' as string,
  /** By host name. */
  machines: {} as Record<string, MachineState>,
  /** By kind of trouble. */
  troubleSpells: {} as Record<string, Spell>,
  /** By an import's id and status. */
  importsRunningSince: {} as Record<string, string>,
};

type Settings = typeof DEFAULTS;

export async function getSetting<Key extends keyof Settings>(key: Key): Promise<Settings[Key]> {
  const row = await db().setting.findUnique({ where: { key } });
  return row ? (row.value as Settings[Key]) : DEFAULTS[key];
}

export async function putSetting<Key extends keyof Settings>(
  tx: Transaction,
  key: Key,
  value: Settings[Key],
): Promise<void> {
  await tx.setting.upsert({ where: { key }, create: { key, value }, update: { value } });
}
