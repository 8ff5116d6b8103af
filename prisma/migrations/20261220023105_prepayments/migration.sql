-- AlterTable
ALTER TABLE "CostRevision" ADD COLUMN     "prepaid" JSONB;

-- CreateTable
CREATE TABLE "Prepayment" (
    "id" UUID NOT NULL,
    "gsrn" TEXT NOT NULL,
    "ownerId" UUID NOT NULL,
    "item" TEXT NOT NULL,
    "amountOre" BIGINT NOT NULL,
    "firstYear" SMALLINT NOT NULL,
    "yearCount" SMALLINT NOT NULL,

    CONSTRAINT "Prepayment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Prepayment_gsrn_ownerId_item_amountOre_firstYear_yearCount_key" ON "Prepayment"("gsrn", "ownerId", "item", "amountOre", "firstYear", "yearCount");

-- AddForeignKey
ALTER TABLE "Prepayment" ADD CONSTRAINT "Prepayment_gsrn_fkey" FOREIGN KEY ("gsrn") REFERENCES "Turbine"("gsrn") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Prepayment" ADD CONSTRAINT "Prepayment_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
