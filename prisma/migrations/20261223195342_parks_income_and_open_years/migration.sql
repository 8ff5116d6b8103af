-- CreateEnum
CREATE TYPE "SplitMethod" AS ENUM ('equally', 'capacity', 'production');

-- AlterTable
ALTER TABLE "Claim" ADD COLUMN     "figures" JSONB,
ADD COLUMN     "tokenHash" TEXT;

-- AlterTable
ALTER TABLE "CostReport" ADD COLUMN     "sharedIn" UUID;

-- AlterTable
ALTER TABLE "CostRevision" ADD COLUMN     "incomeOre" BIGINT,
ADD COLUMN     "open" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "share" JSONB;

-- CreateTable
CREATE TABLE "Park" (
    "id" UUID NOT NULL,
    "ownerId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "nameKey" TEXT NOT NULL,
    "split" "SplitMethod" NOT NULL DEFAULT 'capacity',

    CONSTRAINT "Park_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OwnedTurbine" (
    "ownerId" UUID NOT NULL,
    "gsrn" TEXT NOT NULL,
    "name" TEXT,
    "parkId" UUID,

    CONSTRAINT "OwnedTurbine_pkey" PRIMARY KEY ("ownerId","gsrn")
);

-- CreateTable
CREATE TABLE "ParkTurbineYear" (
    "ownerId" UUID NOT NULL,
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "parkId" UUID NOT NULL,

    CONSTRAINT "ParkTurbineYear_pkey" PRIMARY KEY ("ownerId","gsrn","year")
);

-- CreateIndex
CREATE UNIQUE INDEX "Park_ownerId_nameKey_key" ON "Park"("ownerId", "nameKey");

-- CreateIndex
CREATE INDEX "OwnedTurbine_parkId_idx" ON "OwnedTurbine"("parkId");

-- CreateIndex
CREATE INDEX "ParkTurbineYear_parkId_year_idx" ON "ParkTurbineYear"("parkId", "year");

-- CreateIndex
CREATE UNIQUE INDEX "Claim_tokenHash_key" ON "Claim"("tokenHash");

-- AddForeignKey
ALTER TABLE "Park" ADD CONSTRAINT "Park_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OwnedTurbine" ADD CONSTRAINT "OwnedTurbine_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OwnedTurbine" ADD CONSTRAINT "OwnedTurbine_parkId_fkey" FOREIGN KEY ("parkId") REFERENCES "Park"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ParkTurbineYear" ADD CONSTRAINT "ParkTurbineYear_parkId_fkey" FOREIGN KEY ("parkId") REFERENCES "Park"("id") ON DELETE CASCADE ON UPDATE CASCADE;
