-- CreateEnum
CREATE TYPE "Site" AS ENUM ('onshore', 'offshore');

-- CreateEnum
CREATE TYPE "ProductionSource" AS ENUM ('yearly', 'months', 'parkShare');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('owner', 'analyst', 'admin');

-- CreateEnum
CREATE TYPE "OwnerType" AS ENUM ('individual', 'cooperative', 'company', 'utility');

-- CreateEnum
CREATE TYPE "RevisionChannel" AS ENUM ('form', 'import', 'restore');

-- CreateEnum
CREATE TYPE "ImportStatus" AS ENUM ('checking', 'previewed', 'storing', 'stored', 'refused', 'discarded');

-- CreateTable
CREATE TABLE "Turbine" (
    "gsrn" TEXT NOT NULL,
    "register" JSONB NOT NULL,
    "parkId" TEXT,
    "connectedOn" DATE,
    "decommissionedOn" DATE,
    "capacityKw" DOUBLE PRECISION,
    "rotorM" DOUBLE PRECISION,
    "hubM" DOUBLE PRECISION,
    "make" TEXT,
    "model" TEXT,
    "site" "Site",
    "municipalityCode" INTEGER,
    "municipality" TEXT,
    "cadastralDistrict" TEXT,
    "cadastralNumber" TEXT,
    "eastingM" DOUBLE PRECISION,
    "northingM" DOUBLE PRECISION,
    "coordinateSource" TEXT,
    "installationNumber" TEXT,

    CONSTRAINT "Turbine_pkey" PRIMARY KEY ("gsrn")
);

-- CreateTable
CREATE TABLE "YearlyProduction" (
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "kwh" DOUBLE PRECISION NOT NULL,
    "source" "ProductionSource" NOT NULL,
    "edition" TEXT,

    CONSTRAINT "YearlyProduction_pkey" PRIMARY KEY ("gsrn","year")
);

-- CreateTable
CREATE TABLE "MonthlyProduction" (
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "month" SMALLINT NOT NULL,
    "kwh" DOUBLE PRECISION NOT NULL,
    "edition" TEXT,

    CONSTRAINT "MonthlyProduction_pkey" PRIMARY KEY ("gsrn","year","month")
);

-- CreateTable
CREATE TABLE "ParkProduction" (
    "parkId" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "month" SMALLINT NOT NULL,
    "kwh" DOUBLE PRECISION NOT NULL,
    "edition" TEXT NOT NULL,

    CONSTRAINT "ParkProduction_pkey" PRIMARY KEY ("parkId","year","month")
);

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "passwordHash" TEXT,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "locale" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AccessLink" (
    "tokenHash" TEXT NOT NULL,
    "userId" UUID,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AccessLink_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "Owner" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "nameKey" TEXT NOT NULL,
    "type" "OwnerType",

    CONSTRAINT "Owner_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "userId" UUID NOT NULL,
    "ownerId" UUID NOT NULL,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("userId","ownerId")
);

-- CreateTable
CREATE TABLE "Ownership" (
    "gsrn" TEXT NOT NULL,
    "fromYear" SMALLINT NOT NULL,
    "toYear" SMALLINT,
    "ownerId" UUID NOT NULL,

    CONSTRAINT "Ownership_pkey" PRIMARY KEY ("gsrn","fromYear")
);

-- CreateTable
CREATE TABLE "CostReport" (
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "ownerId" UUID NOT NULL,
    "itemised" BOOLEAN NOT NULL,
    "repairOre" BIGINT,
    "serviceOre" BIGINT,
    "insuranceOre" BIGINT,
    "administrationOre" BIGINT,
    "landRentOre" BIGINT,
    "otherOre" BIGINT,
    "totalOre" BIGINT NOT NULL,
    "downtimeHours" DOUBLE PRECISION,
    "productionKwh" DOUBLE PRECISION,
    "note" TEXT,
    "source" TEXT,
    "version" INTEGER NOT NULL,
    "excludedAt" TIMESTAMPTZ(3),

    CONSTRAINT "CostReport_pkey" PRIMARY KEY ("gsrn","year")
);

-- CreateTable
CREATE TABLE "CostRevision" (
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "version" INTEGER NOT NULL,
    "ownerId" UUID NOT NULL,
    "values" JSONB,
    "channel" "RevisionChannel" NOT NULL,
    "userId" UUID,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CostRevision_pkey" PRIMARY KEY ("gsrn","year","version")
);

-- CreateTable
CREATE TABLE "PriceIndex" (
    "year" SMALLINT NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "PriceIndex_pkey" PRIMARY KEY ("year")
);

-- CreateTable
CREATE TABLE "Import" (
    "id" UUID NOT NULL,
    "status" "ImportStatus" NOT NULL,
    "step" TEXT,
    "options" JSONB NOT NULL DEFAULT '{}',
    "report" JSONB,
    "userId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Import_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportFile" (
    "importId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "content" BYTEA,

    CONSTRAINT "ImportFile_pkey" PRIMARY KEY ("importId","position")
);

-- CreateTable
CREATE TABLE "AuditEvent" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" UUID,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,

    CONSTRAINT "AuditEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Setting" (
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "Setting_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE INDEX "Turbine_parkId_idx" ON "Turbine"("parkId");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Owner_nameKey_key" ON "Owner"("nameKey");

-- CreateIndex
CREATE INDEX "Membership_ownerId_idx" ON "Membership"("ownerId");

-- CreateIndex
CREATE INDEX "Ownership_ownerId_idx" ON "Ownership"("ownerId");

-- CreateIndex
CREATE INDEX "CostReport_ownerId_idx" ON "CostReport"("ownerId");

-- CreateIndex
CREATE INDEX "Import_status_idx" ON "Import"("status");

-- CreateIndex
CREATE INDEX "AuditEvent_at_idx" ON "AuditEvent"("at");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccessLink" ADD CONSTRAINT "AccessLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ownership" ADD CONSTRAINT "Ownership_gsrn_fkey" FOREIGN KEY ("gsrn") REFERENCES "Turbine"("gsrn") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ownership" ADD CONSTRAINT "Ownership_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CostReport" ADD CONSTRAINT "CostReport_gsrn_fkey" FOREIGN KEY ("gsrn") REFERENCES "Turbine"("gsrn") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CostReport" ADD CONSTRAINT "CostReport_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CostRevision" ADD CONSTRAINT "CostRevision_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CostRevision" ADD CONSTRAINT "CostRevision_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Import" ADD CONSTRAINT "Import_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportFile" ADD CONSTRAINT "ImportFile_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditEvent" ADD CONSTRAINT "AuditEvent_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
