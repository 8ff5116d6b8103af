-- CreateTable
CREATE TABLE "Release" (
    "id" INTEGER NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "publication" JSONB NOT NULL,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CellEdition" (
    "releaseId" INTEGER NOT NULL,
    "cell" TEXT NOT NULL,
    "edition" JSONB NOT NULL,

    CONSTRAINT "CellEdition_pkey" PRIMARY KEY ("releaseId","cell")
);

-- CreateTable
CREATE TABLE "ReleasedTurbine" (
    "gsrn" TEXT NOT NULL,
    "site" "Site" NOT NULL,
    "size" TEXT NOT NULL,
    "connectedYear" SMALLINT NOT NULL,

    CONSTRAINT "ReleasedTurbine_pkey" PRIMARY KEY ("gsrn")
);

-- AddForeignKey
ALTER TABLE "CellEdition" ADD CONSTRAINT "CellEdition_releaseId_fkey" FOREIGN KEY ("releaseId") REFERENCES "Release"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
