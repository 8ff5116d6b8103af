-- CreateEnum
CREATE TYPE "WindIndexSource" AS ENUM ('own', 'official');

-- CreateTable
CREATE TABLE "WindIndex" (
    "source" "WindIndexSource" NOT NULL,
    "region" SMALLINT NOT NULL,
    "year" SMALLINT NOT NULL,
    "month" SMALLINT NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,
    "borrowed" BOOLEAN NOT NULL DEFAULT false,
    "turbines" INTEGER,
    "normal" TEXT,

    CONSTRAINT "WindIndex_pkey" PRIMARY KEY ("source","region","year","month")
);

-- CreateTable
CREATE TABLE "WindIndexBacklog" (
    "id" UUID NOT NULL,

    CONSTRAINT "WindIndexBacklog_pkey" PRIMARY KEY ("id")
);

-- A register that is already stored has no index yet.
INSERT INTO "WindIndexBacklog" (id) SELECT gen_random_uuid() WHERE EXISTS (SELECT FROM "Turbine");
