-- PostgreSQL's lower() and ILIKE follow the database's locale, and under C they know only A to Z.
-- This gives the same answer everywhere, for the Latin, Greek and Cyrillic alphabets.
CREATE FUNCTION lower_case(words text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN octet_length(words) = length(words) THEN lower(words COLLATE "C")
    -- translate() is slow, and Danish does not need it.
    WHEN words COLLATE "C" !~ '[^ -~æøåÆØÅ]' THEN
        replace(replace(replace(lower(words COLLATE "C"), 'Æ', 'æ'), 'Ø', 'ø'), 'Å', 'å')
    ELSE
        translate(
            lower(normalize(words) COLLATE "C"),
            'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ' ||
            'ĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮĲĴĶĹĻĽĿŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŸŹŻŽ' ||
            'ΆΈΉΊΌΎΏΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΪΫ' ||
            'ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ',
            'àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþ' ||
            'āăąćĉċčďđēĕėęěĝğġģĥħĩīĭįĳĵķĺļľŀłńņňŋōŏőœŕŗřśŝşšţťŧũūŭůűųŵŷÿźżž' ||
            'άέήίόύώαβγδεζηθικλμνξοπρστυφχψωϊϋ' ||
            'ѐёђѓєѕіїјљњћќѝўџабвгдежзийклмнопрстуфхцчшщъыьэюя'
        )
END COLLATE "default";

ALTER TABLE "Turbine" DROP COLUMN "searchText", ADD COLUMN "searchText" TEXT GENERATED ALWAYS AS (
    replace(lower_case(
        coalesce("municipality", '') || ' ' || coalesce("cadastralDistrict", '') || ' ' ||
        coalesce("siteName", '') || ' ' || coalesce("make", '') || ' ' || coalesce("model", '')
    ), 'å', 'aa')
) STORED;
