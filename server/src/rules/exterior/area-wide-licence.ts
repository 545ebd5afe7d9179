import { coChannelWith, inBand } from '../../radio/channel-plan';
import { COORDINATED_BAND } from '../../radio/criteria';
import { formatFineDistance, formatFrequency, formatKhz } from '../../radio/format';
import { formulaSeparationKm } from '../../radio/separation';
import { counted } from '../../text/phrases';
import { describeHolder } from '../environment/party';
import { example, north } from '../example';
import { defineRule, IDENTITY_KEYS, lacking, notApplicable, type Faults } from '../rule';
import { covers, elsewhereTest, unsitedCloseTo } from './unsited';

const inNewSouthWales = { frequencyHz: 148_987_500, position: north(10) };

export const areaWideLicence = defineRule({
  id: 'area-wide-licence',
  title: 'Area-wide licence',
  clause: '5.1, 5.2, 6',
  summary:
    'Another licensee holds this channel, or a frequency close to it, for an area, so its distance cannot be measured.',
  checks: `A warning, for exterior and interior transmitters in the VHF band, when another licensee's co-channel assignment
has an area and no site, or a site that the register lacks. So does one that is wide enough to overlap the channel.

For an exterior transmitter, also when such a station is within 100 kHz and §5.2 would apply to it: it is beyond the
band's edge, or is not paging. Those from there to 2 MHz away are an open item of the report.`,
  reading: `Such a station could be anywhere in its area, so one is left out only on evidence. A state is left out when the
register has sites within 100 km, and neither they nor the site's town are in that state. A city's density area is left out when that city is over
300 km away.`,
  examples: {
    failing: example({}, { stations: [{ frequencyHz: 148_212_500, area: 'New South Wales' }, inNewSouthWales] }),
    passing: example({}, { stations: [{ frequencyHz: 148_212_500, area: 'Western Australia' }, inNewSouthWales] }),
  },
  appliesTo: ['main', 'supplementary', 'interior'],
  needs: ['frequencyHz', 'position'],
  reads: IDENTITY_KEYS,
  kind: 'channel',
  check(transmitter, environment) {
    const { frequencyHz, position } = transmitter;
    const { register } = environment;
    if (!inBand(frequencyHz, COORDINATED_BAND)) return notApplicable('The frequency is not a VHF paging channel.');
    if (!register) return lacking('register');
    const unsited = unsitedCloseTo(transmitter, environment, register);
    const isElsewhere = elsewhereTest(position, register);
    const possible = unsited
      .filter((station) => !isElsewhere(station))
      .sort((a, b) => Math.abs(a.frequencyHz - frequencyHz) - Math.abs(b.frequencyHz - frequencyHz));
    const message = (faults: Faults): string => describe(faults, frequencyHz);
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
          ? 'No other licensee has an assignment without a site on or close to the channel.'
          : `Other licensees have ${counted(unsited.length, 'assignment')} without a site on or close to the channel. Left out as being for another state or city: ${unsited.length - possible.length}.`,
    };
  },
});

function describe(faults: Faults, frequencyHz: number): string {
  const station = faults[0].party?.station;
  if (station?.kind !== 'registered') return '';
  const licences = new Set(faults.map(({ party }) => party?.station.kind === 'registered' && party.station.licence));
  const where = station.area ? `for the area "${station.area}", with no site` : 'at a site that the register lacks';
  const more = licences.size > 1 ? `, and under ${counted(licences.size - 1, 'more such licence')}` : '';
  const held = `is assigned to ${describeHolder(station)} ${where}${more}`;
  if (inBand(station.frequencyHz, coChannelWith(frequencyHz))) {
    return `${formatFrequency(frequencyHz)} ${held}; confirm that it is not in use near here`;
  }
  const offsetHz = Math.abs(station.frequencyHz - frequencyHz);
  const reach = covers(station, frequencyHz)
    ? 'near here, since it is wide enough to overlap the channel'
    : `within the ${formatFineDistance(formulaSeparationKm(offsetHz))} that the formula of §5.2.1 asks for`;
  return `${formatFrequency(station.frequencyHz)}, ${formatKhz(offsetHz)} from this channel, ${held}; confirm that it is not in use ${reach}`;
}
