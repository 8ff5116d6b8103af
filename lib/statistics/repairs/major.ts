import { MAJOR_REPAIR_KR_PER_KW } from '@/lib/costs/report';
import { Prisma } from '@/lib/db/client';

const MEASURED = Prisma.sql`itemised AND "capacityKw" > 0 AND age >= 0`;

/** Of a row of `turbineYearsSql`: whether it can tell if the year had a major repair. A share of a park's cannot. */
export const OBSERVED = Prisma.sql`(${MEASURED} AND "sharedIn" IS NULL)`;

/**
 * A share has one only if its owner has named the component on that turbine.
 * Half an øre keeps a repair of exactly the limit from passing it by a rounding error.
 */
export const MAJOR = Prisma.sql`(${MEASURED} AND ("sharedIn" IS NULL OR "repairComponent" IS NOT NULL)
  AND "repairKr" > ${MAJOR_REPAIR_KR_PER_KW}::float8 * "capacityKw" + 0.005)`;
