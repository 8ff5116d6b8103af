-- AlterTable
ALTER TABLE "CostReport" ADD COLUMN     "loneBillVersion" INTEGER;

-- One category, a full-service fee in its two halves, or nothing but what splitting a bill has written.
WITH split AS (
  SELECT v.gsrn, v.year, count(DISTINCT v.version) AS versions
  FROM "AuditEvent" a JOIN "CostRevision" v ON v."userId" = a."userId" AND v.year::text = right(a.subject, 4)
  WHERE a.action = 'report.split' AND v.channel = 'form'
    AND a.at BETWEEN v.at - interval '1 second' AND v.at + interval '10 seconds'
  GROUP BY v.gsrn, v.year
)
UPDATE "CostReport" SET "loneBillVersion" = version
WHERE num_nonnulls("repairOre", "serviceOre", "insuranceOre", "administrationOre", "landRentOre", "otherOre") = 1
  OR abs("serviceOre" - "insuranceOre") <= 1
    AND num_nonnulls("repairOre", "administrationOre", "landRentOre", "otherOre") = 0
  OR (gsrn, year, version::bigint) IN (SELECT gsrn, year, versions FROM split);
