import { coChannelWith, inBand } from '../../radio/channel-plan';
import { COORDINATED_BAND } from '../../radio/criteria';
import { CITY_AREA_REACH_KM, DENSITY_AREA_CITIES, REUSE_DISTANCE_KM } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { distanceKm, type Position } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import { counted } from '../../text/phrases';
import { STATES } from '../environment/names';
import { describeHolder } from '../environment/party';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, notApplicable, type Faults } from '../rule';

const inNewSouthWales = { frequencyHz: 148_987_500, position: north(10) };

export const areaWideLicence = defineRule({
  id: 'area-wide-licence',
  title: 'Area-wide licence',
  clause: '5.1, 6',
  summary: 'Another licensee holds this channel for an area, so its distance cannot be measured.',
  checks: `A warning, for exterior and interior transmitters in the VHF band, when another licensee's co-channel assignment
has an area and no site, or a site that the register lacks.`,
  reading: `Such a station could be anywhere in its area, so one is left out only on evidence. A state is left out when the
register has sites within 100 km and none is in that state. A city's density area is left out when that city is over
300 km away.`,
  examples: {
    failing: example({}, { stations: [{ frequencyHz: 148_212_500, area: 'New South Wales' }, inNewSouthWales] }),
    passing: example({}, { stations: [{ frequencyHz: 148_212_500, area: 'Western Australia' }, inNewSouthWales] }),
  },
  appliesTo: ['main', 'supplementary', 'interior'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check({ frequencyHz, position }, { register, applicant }) {
    if (!inBand(frequencyHz, COORDINATED_BAND)) return notApplicable('The frequency is not a VHF paging channel.');
    if (!register) return lacking('register');
    const unsited = register
      .stationsIn(coChannelWith(frequencyHz))
      .filter((station) => !station.site && !applicant.holds(station));
    const possible = unsited.filter(({ area }) => !isElsewhere(area, position, register));
    const message = (faults: Faults): string => {
      const station = faults[0].party?.station;
      if (station?.kind !== 'registered') return '';
      const licences = new Set(
        faults.map(({ party }) => party?.station.kind === 'registered' && party.station.licence),
      );
      const where = station.area ? `for the area "${station.area}", with no site` : 'at a site that the register lacks';
      const more = licences.size > 1 ? `, and under ${counted(licences.size - 1, 'more such licence')}` : '';
      return `${formatFrequency(frequencyHz)} is assigned to ${describeHolder(station)} ${where}${more}; confirm that it is not in use near here`;
    };
    return {
      applies: true,
      faults: possible.map((station) => ({
        severity: 'warning',
        at: ['frequency'],
        party: { station, distanceKm: undefined },
        message,
      })),
      evidence: () =>
        unsited.length === 0
          ? 'No other licensee has a co-channel assignment without a site.'
          : `Other licensees have ${counted(unsited.length, 'co-channel assignment')} without a site. Left out as being for another state or city: ${unsited.length - possible.length}.`,
    };
  },
});

function isElsewhere(area: string | undefined, position: Position, register: Register): boolean {
  const name = area?.trim().toLowerCase() ?? '';
  const state = Object.entries(STATES).find(
    ([code, full]) => name === code.toLowerCase() || name === full.toLowerCase(),
  );
  if (state) {
    const states = register.statesNear(position, REUSE_DISTANCE_KM);
    return states.size > 0 && !states.has(state[0]);
  }
  const city = DENSITY_AREA_CITIES.find((candidate) => name.startsWith(candidate.name.toLowerCase()));
  return city !== undefined && distanceKm(position, city.position) > CITY_AREA_REACH_KM;
}
