import { beforeAll, describe, expect, it } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { putSetting } from '@/lib/db/settings';
import { seedDemo } from '@/lib/demo/seed';
import { findTurbine } from '@/lib/register/turbine';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { healthVerdicts, turbinePerformance } from './turbine-performance';

describe('the demo', { timeout: 60_000 }, () => {
  useTestDatabase();

  it('has one ailing turbine, which is compared with its model', async () => {
    await seedDemo();
    const all = (await db().turbine.findMany({ select: { gsrn: true } })).map((turbine) => turbine.gsrn);
    const verdicts = [...(await healthVerdicts(COMMAND_LINE, all))];
    const flagged = verdicts.filter(([, { kind }]) => kind === 'behind' || kind === 'stopped');
    expect(flagged.map(([number]) => number)).toEqual(['999999000000000001']);
    expect(new Map(verdicts).get('570715000000012617')).toEqual({
      kind: 'healthy',
      until: '2008-12',
      isCurrent: false,
    });

    const { health } = await turbinePerformance(null, await findTurbine('999999000000000001'));
    // The sample takes from 13.5% to 25% off its last twelve months.
    expect(health.verdict).toMatchObject({ isCurrent: true, shortfall: expect.closeTo(0.19, 1) });
    expect(health.years.at(-1).peers).toBeCloseTo(1, 1);
  });
});

describe('who sees what', () => {
  useTestDatabase();
  let ownerA, ownerB;
  beforeAll(async () => {
    await store(registerFile(6));
    await store(
      csvFile(
        'costs.csv',
        'gsrn,owner,year,total,production_kwh',
        `${gsrn(1)},A,2021,100,864213`,
        `${gsrn(2)},B,2021,100,`,
      ),
    );
    [ownerA, ownerB] = [await userFor('A'), await userFor('B')];
  });
  const lastYear = async (actor) =>
    (await turbinePerformance(actor, await findTurbine(gsrn(1))))?.years.at(-1);

  it('keeps an owner’s own figure to the owner', async () => {
    expect(await lastYear(ownerA)).toMatchObject({ kwh: 864_213, source: 'own' });
    for (const actor of [ownerB, null]) {
      expect(await lastYear(actor)).toMatchObject({ kwh: 1_000_001, source: 'yearly' });
    }
  });

  it('shows others nothing where production is not public', async () => {
    await putSetting(db(), 'productionIsPublic', false);
    expect([await lastYear(null), await lastYear(ownerB)]).toEqual([undefined, undefined]);
    expect([...(await healthVerdicts(ownerB, [gsrn(1), gsrn(2)])).keys()]).toEqual([gsrn(2)]);
  });

  it('shows everyone a turbine that its owner has opened', async () => {
    await db().publicTurbine.create({ data: { gsrn: gsrn(1), ownerId: ownerA.ownerIds[0] } });
    expect(await lastYear(null)).toMatchObject({ kwh: 864_213, source: 'own' });
  });
});
