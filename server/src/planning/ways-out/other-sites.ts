// The nearest register sites that open a channel.
import { parseName } from '../../application/values/text';
import type { Change } from '../../dialect/change';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import { CO_SITED_KM } from '../../radio/figures';
import { decimal, formatBearing, formatDistance } from '../../radio/format';
import { bearingDeg, isWithinKm, type Position } from '../../radio/geodesy';
import type { NearbySite, Register } from '../../register/register';
import { isExterior } from '../../rules/environment/proposal';
import { counted } from '../../text/phrases';
import { Exclusions } from './exclusions';
import type { Found, OtherSite } from './model';
import { Trial, type Predicament } from './trial';

/** Half the service area's radius. Further off, the transmitter would serve somewhere else. */
const REACH_KM = 20;
const MOST_OFFERED = 3;
/** Of the sites that no exclusion settles, and so need the rules run, this many are all tried. */
const MOST_JUDGED = 60;
/** After that, each that is tried is this much further off than the last, so that the search reaches its end. */
const STRIDE = 1.1;

export function* otherSites(predicament: Predicament, register: Register): Generator<void, Found<OtherSite>> {
  const { head, blocked, ranking } = predicament;
  if (!isExterior(head))
    return { ways: [], tried: ['No other site was tried, since an interior transmitter serves its own premises.'] };
  const exclusions = new Exclusions(head);
  for (const judgement of ranking) exclusions.learn(judgement);
  const blockedHz = blocked.map(({ frequencyHz }) => frequencyHz);
  const ways: OtherSite[] = [];
  let [count, judged, lastKm] = [0, 0, 0];
  let skippedFromKm: number | undefined;
  for (const nearby of nearestFirst(predicament, register)) {
    if (nearby.distanceKm === 0) continue;
    count++;
    if (judged >= MOST_JUDGED && nearby.distanceKm < lastKm * STRIDE) {
      skippedFromKm ??= nearby.distanceKm;
      continue;
    }
    const hopefulHz = exclusions.leftOpen(nearby, blockedHz);
    if (hopefulHz.length === 0 || ways.some((way) => isWithinKm(way, nearby.site.position, CO_SITED_KM))) continue;
    [judged, lastKm] = [judged + 1, nearby.distanceKm];
    const way = wayAt(nearby, hopefulHz, exclusions, predicament);
    if (way && ways.push(way) === MOST_OFFERED) break;
    if (way && skippedFromKm !== undefined) break;
    yield;
  }
  const sampled =
    skippedFromKm === undefined ? '' : `Beyond ${formatDistance(skippedFromKm)}, only some of the sites were tried`;
  if (ways.length === 0) return { ways, tried: [describeSearch(count, sampled)] };
  const isDoubtful = ways.some(({ distanceKm }) => distanceKm > (skippedFromKm ?? Infinity));
  return { ways, tried: isDoubtful ? [`${sampled}, so a nearer one may do.`] : [] };
}

/** The sites around the place last searched from, since each edit to a blocked transmitter searches again. */
const lastSearch = new WeakMap<Register, { from: Position; sites: readonly NearbySite[]; isWhole: boolean }>();

/** A city has thousands, and the first few usually do. */
function* nearestFirst({ head: { position: from } }: Predicament, register: Register): Generator<NearbySite> {
  const last = lastSearch.get(register);
  let { sites, isWhole } = last && isSamePlace(last.from, from) ? last : { sites: [], isWhole: false };
  yield* sites;
  while (!isWhole) {
    const [done, limit] = [sites.length, Math.max(128, 4 * sites.length)];
    sites = register.sitesNear(from, REACH_KM, limit);
    isWhole = sites.length < limit;
    lastSearch.set(register, { from, sites, isWhole });
    yield* sites.slice(done);
  }
}

function isSamePlace(a: Position, b: Position): boolean {
  return a.latitude === b.latitude && a.longitude === b.longitude;
}

function wayAt(
  nearby: NearbySite,
  hopefulHz: readonly number[],
  exclusions: Exclusions,
  predicament: Predicament,
): OtherSite | undefined {
  const { head } = predicament;
  const { site, distanceKm } = nearby;
  const written = { latitude: decimal(site.position.latitude, 8), longitude: decimal(site.position.longitude, 8) };
  const reread = { latitude: Number(written.latitude), longitude: Number(written.longitude) };
  // What the rules remember of a place goes with its object, so the register's own is used where it is the same.
  const position = isSamePlace(reread, site.position) ? site.position : reread;
  const named = 'value' in parseName(site.name) && { name: site.name };
  const trial = new Trial(
    predicament,
    { ...head.entry, site: { ...named, id: site.id, position } },
    { position, registeredSite: site },
  );
  const opens = hopefulHz.some((frequencyHz) => {
    exclusions.learn(trial.judge(frequencyHz));
    return trial.isUsable(frequencyHz);
  });
  if (!opens) return undefined;
  const where = `${formatDistance(distanceKm)} ${formatBearing(bearingDeg(head.position, position))}`;
  const opening = trial.opening(
    exclusions.leftOpen(nearby, CHANNELS_HZ),
    `Move ${formatDistance(distanceKm)} to ${site.name} (site ${site.id})`,
    changesTo({ ...named, id: site.id, ...written }, predicament),
    {
      drawback: "needs the site owner's agreement",
      costs: [
        `The site is ${where} of this one. It needs its owner's agreement, and the antenna's height and the coverage need a fresh look.`,
        ...(head.entry.neighbours.length > 0
          ? ['The "neighbours" in the file are taken to be there too; correct them.']
          : []),
      ],
    },
  );
  return opening && { kind: 'site', siteId: site.id, siteName: site.name, ...position, distanceKm, ...opening };
}

/** Key by key where that leaves nothing of the old site behind, since a comment may stand among them. */
function changesTo(keys: Readonly<Record<string, string>>, { assessment: { document }, index }: Predicament): Change[] {
  const path = ['transmitters', index, 'site'];
  const typed = ['name', 'id', 'latitude', 'longitude', 'grid', 'datum', 'density'].filter((key) =>
    document.has([...path, key]),
  );
  return typed.length > 0 && typed.every((key) => key in keys)
    ? Object.entries(keys).map(([key, to]) => ({ set: [...path, key], to }))
    : [{ set: path, to: { map: keys } }];
}

function describeSearch(count: number, sampled: string): string {
  const within = `within ${formatDistance(REACH_KM)}`;
  if (count === 0) return `The register has no other site ${within}.`;
  if (count === 1) return `The one other register site ${within} opens no channel.`;
  const sites = `the ${counted(count, 'register site')} ${within}`;
  return sampled ? `None was found among ${sites}. ${sampled}.` : `None of ${sites} opens a channel.`;
}
