ALTER TABLE "Turbine" ADD COLUMN "searchText" TEXT GENERATED ALWAYS AS (
    replace(lower(
        coalesce("municipality", '') || ' ' || coalesce("cadastralDistrict", '') || ' ' ||
        coalesce("siteName", '') || ' ' || coalesce("make", '') || ' ' || coalesce("model", '')
    ), 'å', 'aa')
) STORED;

-- Yields turbines in order of distance from a point.
CREATE INDEX "Turbine_position_idx" ON "Turbine" USING gist (point("eastingM", "northingM"));
