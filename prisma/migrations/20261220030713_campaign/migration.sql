-- CreateEnum
CREATE TYPE "AskedStatus" AS ENUM ('active', 'possible', 'declined', 'notAsked');

-- AlterEnum
ALTER TYPE "RevisionChannel" ADD VALUE 'paper';

-- AlterTable
ALTER TABLE "CostRevision" ADD COLUMN     "onBehalf" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "unsubscribeUrl" TEXT;

-- CreateTable
CREATE TABLE "Asking" (
    "id" UUID NOT NULL,
    "gsrn" TEXT NOT NULL,
    "ownerId" UUID,
    "status" "AskedStatus" NOT NULL,

    CONSTRAINT "Asking_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReminderRound" (
    "year" SMALLINT NOT NULL,
    "number" INTEGER NOT NULL,
    "recipients" INTEGER NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReminderRound_pkey" PRIMARY KEY ("year","number")
);

-- CreateTable
CREATE TABLE "ReminderAddress" (
    "email" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "optedOut" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "ReminderAddress_pkey" PRIMARY KEY ("email")
);

-- CreateIndex
CREATE UNIQUE INDEX "Asking_gsrn_ownerId_key" ON "Asking"("gsrn", "ownerId");

-- CreateIndex
CREATE UNIQUE INDEX "ReminderAddress_token_key" ON "ReminderAddress"("token");
