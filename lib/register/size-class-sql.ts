import { Prisma } from '@/lib/db/client';

/** The size class of the turbine aliased `t`; null where its capacity is unknown. */
export const sizeClassSql = Prisma.sql`CASE
  WHEN t."capacityKw" <= 25 THEN '0-25'
  WHEN t."capacityKw" < 600 THEN '26-599'
  WHEN t."capacityKw" < 750 THEN '600-749'
  WHEN t."capacityKw" < 1000 THEN '750-999'
  WHEN t."capacityKw" < 2000 THEN '1000-1999'
  WHEN t."capacityKw" < 3000 THEN '2000-2999'
  WHEN t."capacityKw" < 5000 THEN '3000-4999'
  WHEN t."capacityKw" >= 5000 THEN '5000+'
END`;
