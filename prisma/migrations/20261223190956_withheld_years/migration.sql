-- AlterTable
ALTER TABLE "Opening" ADD COLUMN     "closedIn" SMALLINT,
ADD COLUMN     "withheldYears" INTEGER[] DEFAULT ARRAY[]::INTEGER[];
