-- AlterTable
ALTER TABLE "Owner" ADD COLUMN     "books" JSONB;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "sheetColumns" JSONB NOT NULL DEFAULT '{}';
