import { CO_SITED_KM, NOISE_LIMIT_DBM, SPURIOUS_LIMIT_DBM } from '../../radio/figures';
import { decimalBeside } from '../../radio/format';
import { tooStrong } from '../../radio/measure';
import { dbm } from '../../radio/power';
import { counted } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { isExterior, type Proposal } from '../environment/proposal';
import { example } from '../example';
import { defineRule, givenRegister, IDENTITY_KEYS, notApplicable, type Check, type Fault } from '../rule';

export const unwantedEmissions = defineRule({
  id: 'unwanted-emissions',
  title: 'Unwanted emissions',
  clause: 'App. A',
  summary: 'Unwanted emissions are above the levels that the RALI assumes, or the site is shared.',
  checks: `A warning for \`spurious\` above −30 dBm or \`noise\` above −47 dBm. For an exterior transmitter at a site shared with
other licensees, information that cavity filtering may be needed.`,
  reading: 'A site is shared when another licensee has a device within 200 m, on any frequency.',
  examples: { failing: example({ spurious: '-25 dBm' }), passing: example({ spurious: '-36 dBm' }) },
  appliesTo: ['main', 'supplementary', 'interior', 'talkback'],
  needs: [],
  reads: ['spurious', 'noise', ...IDENTITY_KEYS],
  kind: 'station',
  check(transmitter, environment) {
    const levels = [
      {
        key: 'spurious',
        what: 'Spurious emissions are',
        levelDbm: transmitter.entry.spuriousDbm,
        limitDbm: SPURIOUS_LIMIT_DBM,
      },
      { key: 'noise', what: 'Transmitter noise is', levelDbm: transmitter.entry.noiseDbm, limitDbm: NOISE_LIMIT_DBM },
    ];
    const isMeasured = levels.some(({ levelDbm }) => levelDbm !== undefined);
    if (!isExterior(transmitter) && !isMeasured) {
      return notApplicable('The file gives no measured levels, and the assumed ones are for exterior transmitters.');
    }
    const describe = ({ what, levelDbm, limitDbm }: (typeof levels)[number]): string =>
      `${what} ${levelDbm === undefined ? 'not given' : `${decimalBeside(levelDbm, limitDbm, 2)} dBm`}; the assignment model assumes at most ${limitDbm} dBm`;
    const faults = levels
      .filter(({ levelDbm, limitDbm }) => levelDbm !== undefined && levelDbm > limitDbm)
      .map((level): Fault => ({
        severity: 'warning',
        at: [level.key],
        found: [tooStrong(dbm(level.levelDbm ?? 0))],
        message: describe(level),
      }));
    const check: Check = {
      applies: true,
      faults,
      evidence: () => levels.map((level) => `${describe(level)}.`).join(' '),
    };
    if (!isExterior(transmitter)) return check;

    const others = otherLicenseesAtSite(transmitter, environment);
    if (!isMeasured && others === 0 && environment.register && transmitter.position) {
      return notApplicable('The file gives no measured levels, and the register shows no other licensee at the site.');
    }
    const message = `The site is shared with ${counted(others, 'other licensee')}; cavity filtering may be needed`;
    if (others > 0) faults.push({ severity: 'info', at: ['site'], message });
    return givenRegister(environment, check);
  },
});

export function otherLicenseesAtSite({ position }: Proposal, { register, applicant }: Environment): number {
  const clients = (position && register?.clientsNear(position, CO_SITED_KM)) ?? [];
  return [...clients].filter((client) => !applicant.isClient(client)).length;
}
