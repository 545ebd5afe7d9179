import { nationwideChannelsHz } from '../../radio/channel-plan';
import { CAPITAL_PROTECTION_KM, WEATHER_CHANNEL_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { nearestCapital } from '../environment/capitals';
import { example, north, SYDNEY_SITE } from '../example';
import { defineRule, givenCriteria, IDENTITY_KEYS, lacking, notApplicable, passed } from '../rule';
import { checkNearCapital, exteriorTransmittersOn, NATIONWIDE_READING } from './nationwide-service';
import { checkUnlistedServices, UNLISTED_CHECKS, UNLISTED_READING } from './unlisted-nationwide';

const stations = [{ frequencyHz: 148_637_500, position: north(600) }];

export const nationwideChannel = defineRule({
  id: 'nationwide-channel',
  title: 'Nationwide channel',
  clause: '5.1',
  summary: 'A nationwide channel is used within 100 km of a capital, outside the nationwide service.',
  checks: `An error on 148.5625 or 148.6375 MHz within 100 km of a capital, unless the transmitter is part of the service.

A warning on ${UNLISTED_CHECKS}`,
  reading: `A transmitter is part of the service when \`service\` is \`nationwide\` or \`weather\`, and the register shows either
the applicant's own exterior transmitter on that channel or no one's.

${NATIONWIDE_READING}

${UNLISTED_READING}`,
  examples: {
    failing: example({ frequency: '148.6375 MHz', site: SYDNEY_SITE }, { stations }),
    passing: example({ frequency: '148.6375 MHz' }, { stations }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: ['service', ...IDENTITY_KEYS],
  kind: 'channel',
  check(transmitter, environment) {
    const { frequencyHz } = transmitter;
    const { application, applicant, criteria, register } = environment;
    if (frequencyHz === WEATHER_CHANNEL_HZ) return notApplicable('The weather channel has a rule of its own.');
    if (!nationwideChannelsHz(criteria?.addedNationwideHz ?? []).includes(frequencyHz)) {
      const unlisted = checkUnlistedServices(transmitter, environment, 'on');
      return givenCriteria(environment, unlisted ?? notApplicable('This is not a nationwide channel.'));
    }
    const channel = `${formatFrequency(frequencyHz)} is a nationwide channel`;
    if (application.service === 'regional') return checkNearCapital(transmitter, environment, [frequencyHz], channel);

    if (!register && nearestCapital(transmitter.position).distanceKm <= CAPITAL_PROTECTION_KM)
      return lacking('register');
    const users = register && exteriorTransmittersOn(frequencyHz, register);
    if (users?.length === 0) return passed(() => `${channel}, and the register shows no exterior transmitter on it.`);
    if (users?.some((user) => applicant.holds(user)))
      return passed(() => `${channel}, and the applicant's service is on it.`);
    return checkNearCapital(transmitter, environment, [frequencyHz], `${channel} of another licensee's service`);
  },
});
