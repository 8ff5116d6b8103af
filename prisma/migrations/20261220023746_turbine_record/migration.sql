-- AlterTable
ALTER TABLE "Turbine" ADD COLUMN     "corrections" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "indexRegion" SMALLINT,
ADD COLUMN     "meanWindMs" DOUBLE PRECISION,
ADD COLUMN     "parkLossPercent" DOUBLE PRECISION,
ADD COLUMN     "siteName" TEXT;

-- CreateTable
CREATE TABLE "Contact" (
    "ownerId" UUID NOT NULL,
    "name" TEXT,
    "cooperative" TEXT,
    "address" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "email" TEXT,
    "phone" TEXT,
    "memberNumber" TEXT,

    CONSTRAINT "Contact_pkey" PRIMARY KEY ("ownerId")
);

-- CreateTable
CREATE TABLE "Opening" (
    "gsrn" TEXT NOT NULL,
    "ownerId" UUID NOT NULL,

    CONSTRAINT "Opening_pkey" PRIMARY KEY ("gsrn","ownerId")
);

-- AddForeignKey
ALTER TABLE "Contact" ADD CONSTRAINT "Contact_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Opening" ADD CONSTRAINT "Opening_gsrn_fkey" FOREIGN KEY ("gsrn") REFERENCES "Turbine"("gsrn") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Opening" ADD CONSTRAINT "Opening_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
