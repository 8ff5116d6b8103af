-- CreateTable
CREATE TABLE "ModelYear" (
    "model" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "turbines" INTEGER NOT NULL,
    "level" DOUBLE PRECISION NOT NULL,
    "lowHours" DOUBLE PRECISION NOT NULL,
    "medianHours" DOUBLE PRECISION NOT NULL,
    "highHours" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "ModelYear_pkey" PRIMARY KEY ("model","year")
);

-- The figures are computed along with the wind index.
INSERT INTO "WindIndexBacklog" (id) SELECT gen_random_uuid() WHERE EXISTS (SELECT FROM "Turbine");
