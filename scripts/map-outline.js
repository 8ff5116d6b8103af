// Writes the map's coastlines from Natural Earth's 1:10 million countries (public domain), as SVG paths
// in kilometres of UTM zone 32 with y pointing south.
import { readFileSync, writeFileSync } from 'node:fs';
import { geoIdentity, geoPath } from 'd3-geo';
import proj4 from 'proj4';
import { feature } from 'topojson-client';

const NEIGHBOURS = ['Germany', 'Netherlands', 'Norway', 'Poland', 'Sweden'];
const CUT_KM = [
  [100, -6550],
  [1250, -5850],
];

const atlas = JSON.parse(
  readFileSync(new URL(import.meta.resolve('world-atlas/countries-10m.json')), 'utf8'),
);
const countries = feature(atlas, atlas.objects.countries).features;
const utm32 = proj4('WGS84', '+proj=utm +zone=32 +ellps=GRS80');
const toPath = geoPath(geoIdentity().scale(0.001).reflectY(true).clipExtent(CUT_KM)).digits(1);

/** Overseas islands lie where the projection breaks down. */
const isInEurope = ([[[longitude, latitude]]]) => longitude > 0 && longitude < 32 && latitude > 45;

function outlineOf(names) {
  const coordinates = countries
    .filter(({ properties }) => names.includes(properties.name))
    .flatMap(({ geometry: { type, coordinates } }) => (type === 'Polygon' ? [coordinates] : coordinates))
    .filter(isInEurope)
    .map((rings) => rings.map((ring) => ring.map((point) => utm32.forward(point))));
  return toPath({ type: 'MultiPolygon', coordinates });
}

const outline = { denmark: outlineOf(['Denmark']), neighbours: outlineOf(NEIGHBOURS) };
writeFileSync('components/map/outline.json', `${JSON.stringify(outline, null, 2)}\n`);
