-- AlterTable
ALTER TABLE "Turbine" DROP COLUMN "jointlyMeteredYears";

-- CreateTable
CREATE TABLE "JointMeter" (
    "gsrn" TEXT NOT NULL,
    "years" INTEGER[],

    CONSTRAINT "JointMeter_pkey" PRIMARY KEY ("gsrn")
);

-- The table is filled when the wind index is next computed.
INSERT INTO "WindIndexBacklog" (id) SELECT gen_random_uuid() WHERE EXISTS (SELECT FROM "Turbine");
