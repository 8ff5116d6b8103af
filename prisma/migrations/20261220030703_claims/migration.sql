-- CreateEnum
CREATE TYPE "JoinChoice" AS ENUM ('enter', 'sendForm', 'printForm', 'contact');

-- CreateEnum
CREATE TYPE "ClaimStatus" AS ENUM ('open', 'approved', 'declined');

-- CreateTable
CREATE TABLE "Claim" (
    "id" UUID NOT NULL,
    "status" "ClaimStatus" NOT NULL DEFAULT 'open',
    "choice" "JoinChoice" NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "phone" TEXT,
    "address" TEXT,
    "postcode" TEXT,
    "town" TEXT,
    "ownerName" TEXT NOT NULL,
    "ownerType" "OwnerType",
    "gsrns" TEXT[],
    "ownedSince" SMALLINT,
    "locale" TEXT NOT NULL,
    "loggedIn" BOOLEAN NOT NULL DEFAULT false,
    "ownerId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "settledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Claim_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Claim_status_createdAt_idx" ON "Claim"("status", "createdAt");
