import { nationwideNeighboursHz } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { listed } from '../../text/phrases';
import { example, north, SYDNEY_SITE } from '../example';
import { defineRule, givenCriteria, notApplicable } from '../rule';
import { checkNearCapital, NATIONWIDE_READING } from './nationwide-service';
import { checkUnlistedServices, UNLISTED_CHECKS, UNLISTED_READING } from './unlisted-nationwide';

const stations = [{ frequencyHz: 148_637_500, position: north(600) }];

export const nationwideAdjacent = defineRule({
  id: 'nationwide-adjacent',
  title: 'Beside a nationwide channel',
  clause: '5.1',
  summary: 'The channel next to a nationwide one is used within 100 km of a capital.',
  checks: `An error 25 kHz from 148.0875, 148.5625 or 148.6375 MHz, within 100 km of a capital.

A warning 25 kHz from ${UNLISTED_CHECKS}`,
  reading: `${NATIONWIDE_READING}\n\n${UNLISTED_READING}`,
  examples: {
    failing: example({ frequency: '148.6625 MHz', site: SYDNEY_SITE }, { stations }),
    passing: example({ frequency: '148.6875 MHz', site: SYDNEY_SITE }, { stations }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  kind: 'channel',
  check(transmitter, environment) {
    const neighboursHz = nationwideNeighboursHz(transmitter.frequencyHz, environment.criteria?.addedNationwideHz ?? []);
    if (neighboursHz.length === 0) {
      const unlisted = checkUnlistedServices(transmitter, environment, 'beside');
      return givenCriteria(environment, unlisted ?? notApplicable('The channel is not next to a nationwide one.'));
    }
    const fault = `${formatFrequency(transmitter.frequencyHz)} is next to the nationwide channel ${listed(neighboursHz.map(formatFrequency))}`;
    return checkNearCapital(transmitter, environment, neighboursHz, fault);
  },
});
