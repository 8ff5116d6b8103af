-- AlterTable
ALTER TABLE "Turbine" ADD COLUMN     "jointlyMeteredYears" INTEGER[] DEFAULT ARRAY[]::INTEGER[];
