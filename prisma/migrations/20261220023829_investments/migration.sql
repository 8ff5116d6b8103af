-- CreateEnum
CREATE TYPE "RepairComponent" AS ENUM ('gearbox', 'generator', 'blades', 'mainBearing', 'transformer', 'other');

-- AlterTable
ALTER TABLE "CostReport" ADD COLUMN     "repairComponent" "RepairComponent";

-- CreateTable
CREATE TABLE "Investment" (
    "gsrn" TEXT NOT NULL,
    "ownerId" UUID NOT NULL,
    "turnkeyOre" BIGINT,
    "turbineOre" BIGINT,
    "foundationOre" BIGINT,
    "monitoringOre" BIGINT,
    "gridConnectionOre" BIGINT,
    "localGridOre" BIGINT,
    "landOre" BIGINT,
    "roadOre" BIGINT,
    "financingOre" BIGINT,
    "developmentOre" BIGINT,
    "prepaidInsuranceOre" BIGINT,
    "insuranceYears" SMALLINT,
    "prepaidServiceOre" BIGINT,
    "serviceYears" SMALLINT,
    "scrapCertificatesOre" BIGINT,
    "otherOre" BIGINT,
    "otherText" TEXT,
    "grantOre" BIGINT,
    "comment" TEXT,
    "stamp" UUID NOT NULL,

    CONSTRAINT "Investment_pkey" PRIMARY KEY ("gsrn","ownerId")
);

-- CreateIndex
CREATE INDEX "Investment_ownerId_idx" ON "Investment"("ownerId");

-- AddForeignKey
ALTER TABLE "Investment" ADD CONSTRAINT "Investment_gsrn_fkey" FOREIGN KEY ("gsrn") REFERENCES "Turbine"("gsrn") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Investment" ADD CONSTRAINT "Investment_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
