-- CreateEnum
CREATE TYPE "ReviewStep" AS ENUM ('accepted', 'asked', 'answered', 'excluded', 'reinstated');

-- CreateTable
CREATE TABLE "Review" (
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "ownerId" UUID NOT NULL,
    "lastStep" "ReviewStep" NOT NULL,
    "version" INTEGER NOT NULL,
    "excludedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Review_pkey" PRIMARY KEY ("gsrn","year","ownerId")
);

-- CreateTable
CREATE TABLE "ReviewNote" (
    "id" SERIAL NOT NULL,
    "gsrn" TEXT NOT NULL,
    "year" SMALLINT NOT NULL,
    "ownerId" UUID NOT NULL,
    "step" "ReviewStep" NOT NULL,
    "version" INTEGER NOT NULL,
    "text" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReviewNote_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Review_ownerId_idx" ON "Review"("ownerId");

-- CreateIndex
CREATE INDEX "ReviewNote_gsrn_year_ownerId_idx" ON "ReviewNote"("gsrn", "year", "ownerId");

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewNote" ADD CONSTRAINT "ReviewNote_gsrn_year_ownerId_fkey" FOREIGN KEY ("gsrn", "year", "ownerId") REFERENCES "Review"("gsrn", "year", "ownerId") ON DELETE CASCADE ON UPDATE CASCADE;
