import { MAINLAND_CAPITALS, SERVICE_AREA_KM, type City } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { listed } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { isExterior } from '../environment/proposal';
import { example } from '../example';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed, type Check } from '../rule';

const inEachCapital = MAINLAND_CAPITALS.map(({ name, position }) => ({
  name,
  frequency: '148.5625 MHz',
  site: `{ latitude: ${position.latitude}, longitude: ${position.longitude} }`,
}));
const NOT_NATIONWIDE = notApplicable('This is not a nationwide service.');

export const nationwideCoverage = defineRule({
  id: 'nationwide-coverage',
  title: 'Coverage of the capitals',
  clause: '4.1',
  summary: 'A nationwide service does not cover all five mainland capitals.',
  checks: `For \`service: nationwide\`, an error that names each of Sydney, Melbourne, Brisbane, Adelaide and Perth with no
transmitter on the channel, in this file or the applicant's in the register.`,
  reading: `A transmitter covers a capital when the city's centre lies in its 40 km service area. Each channel of the file is
judged once, on its first transmitter. In channel ranking, this bars a move that would leave a capital uncovered.`,
  examples: {
    failing: example(inEachCapital.slice(0, 4), { service: 'nationwide' }),
    passing: example(inEachCapital, { service: 'nationwide' }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz'],
  reads: ['service', ...IDENTITY_KEYS],
  kind: 'paperwork',
  readsWholeFile: true,
  check(transmitter, environment) {
    if (environment.application.service !== 'nationwide') return NOT_NATIONWIDE;
    const { frequencyHz } = transmitter;
    const { proposals } = environment.network;
    const first = proposals.find((other) => isExterior(other) && other.frequencyHz === frequencyHz);
    if (first !== transmitter) return notApplicable(`The channel's coverage is judged once, on "${first?.name}".`);
    const missing = uncovered(frequencyHz, environment);
    if (missing.length === 0)
      return passed(() => `Each mainland capital has a transmitter within ${SERVICE_AREA_KM} km.`);
    const unplaced = proposals.some((other) => !other.type || !other.position || other.frequencyHz === undefined);
    return unplaced ? lacking('value') : failure(frequencyHz, missing, environment);
  },
  barsMove({ frequencyHz }, environment, before) {
    const formerHz = before.proposal.frequencyHz;
    if (environment.application.service !== 'nationwide' || formerHz === undefined) return NOT_NATIONWIDE;
    const missingBefore = uncovered(formerHz, before.environment);
    const lost = uncovered(frequencyHz, environment).filter((city) => !missingBefore.includes(city));
    return lost.length > 0 ? failure(frequencyHz, lost, environment) : passed(() => 'The move loses no capital.');
  },
});

function uncovered(frequencyHz: number, { network, register, applicant }: Environment): City[] {
  const channel = { fromHz: frequencyHz, toHz: frequencyHz };
  return MAINLAND_CAPITALS.filter(
    ({ position }) =>
      !network
        .near(position, SERVICE_AREA_KM)
        .some((other) => isExterior(other) && other.frequencyHz === frequencyHz) &&
      !register
        ?.stationsNear(position, SERVICE_AREA_KM, channel)
        .some(
          ({ station }) =>
            station.transmits &&
            station.service === 'exterior' &&
            applicant.holds(station) &&
            !network.replaces(station),
        ),
  );
}

function failure(frequencyHz: number, missing: readonly City[], { register, applicant }: Environment): Check {
  if (!register && applicant.isKnown) return lacking('register');
  const cities = listed(
    missing.map(({ name }) => name),
    'or',
  );
  return failed({
    severity: 'error',
    at: ['service'],
    inApplication: true,
    message: `${formatFrequency(frequencyHz)} has no transmitter within ${SERVICE_AREA_KM} km of ${cities}; a nationwide service must cover the five mainland capitals`,
  });
}
