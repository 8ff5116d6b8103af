-- A made-up report, with its revision, for every turbine-year of the register. An owner holds four turbines.
-- The amounts follow from hashes, so that every run has the same.
BEGIN;
SET LOCAL work_mem = '256MB';
-- Skips the foreign-key checks, which would take longer than the rest.
SET LOCAL session_replication_role = replica;

CREATE TEMPORARY TABLE holding ON COMMIT DROP AS
SELECT gsrn, coalesce("capacityKw", 500) AS kw, number, md5('owner ' || number)::uuid AS "ownerId"
FROM (SELECT *, (row_number() OVER (ORDER BY gsrn) - 1) / 4 AS number FROM "Turbine") numbered;
ANALYZE holding;

INSERT INTO "Owner" (id, name, "nameKey", type)
SELECT DISTINCT "ownerId", 'Made-up owner ' || number, 'made-up owner ' || number,
  (enum_range(NULL::"OwnerType"))[1 + number % 4]
FROM holding;

INSERT INTO "Ownership" (gsrn, "fromYear", "ownerId") SELECT gsrn, 1977, "ownerId" FROM holding;

INSERT INTO "CostReport" (gsrn, year, "ownerId", itemised, version, "totalOre",
  "repairOre", "serviceOre", "insuranceOre", "administrationOre", "landRentOre", "otherOre")
SELECT gsrn, year, "ownerId", true, 1, repair + service + insurance + administration + rent + other,
  repair, service, insurance, administration, rent, other
FROM (
  SELECT gsrn, year, "ownerId",
    (kw * CASE WHEN chance % 12 = 0 THEN 6000 + chance % 30011 ELSE chance % 3001 END)::bigint AS repair,
    (kw * (3000 + chance % 2003))::bigint AS service,
    (kw * (2000 + chance % 1511))::bigint AS insurance,
    (kw * (500 + chance % 1009))::bigint AS administration,
    (kw * CASE WHEN number % 3 = 0 THEN 1500 ELSE 0 END)::bigint AS rent,
    (kw * (chance % 503))::bigint AS other
  FROM (
    SELECT *, abs(hashtext(gsrn || year)::bigint) AS chance
    FROM "YearlyProduction" JOIN holding USING (gsrn) ORDER BY gsrn, year
  ) years
) amounts;

INSERT INTO "CostRevision" (gsrn, year, version, "ownerId", channel, "values")
SELECT gsrn, year, version, "ownerId", 'import', jsonb_build_object(
  'repairOre', "repairOre", 'serviceOre', "serviceOre", 'insuranceOre', "insuranceOre",
  'administrationOre', "administrationOre", 'landRentOre', "landRentOre", 'otherOre', "otherOre",
  'totalOre', "totalOre", 'repairComponent', NULL, 'downtimeHours', NULL, 'productionKwh', NULL,
  'note', NULL, 'source', NULL)
FROM "CostReport";
COMMIT;
