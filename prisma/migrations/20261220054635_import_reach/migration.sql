-- AlterTable
ALTER TABLE "Import" ADD COLUMN     "ofAllOwners" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "ownerIds" UUID[] DEFAULT ARRAY[]::UUID[];

-- It is not known whose figures the earlier reports hold.
UPDATE "Import" SET "ofAllOwners" = true WHERE report IS NOT NULL;
