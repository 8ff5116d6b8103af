import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { Prisma } from '@/lib/db/client';

/** Of a row of `turbineYearsSql`: whether it can tell if the year had a major repair. */
export const OBSERVED = Prisma.sql`(itemised AND "capacityKw" > 0 AND age >= 0)`;

/** Half an øre keeps a repair of exactly the limit from passing it by a rounding error. */
export const MAJOR = Prisma.sql`(${OBSERVED}
  AND "repairKr" > ${MAJOR_REPAIR_KR_PER_KW}::float8 * "capacityKw" + 0.005)`;
