import { RECEIVER_INTERMODULATION_KM } from '../radio/figures';
import { formatDistance } from '../radio/format';
import { tooNear } from '../radio/measure';
import { example } from './example';
import { lacking, notApplicable, type ApplicationRule, type Fault } from './rule';

const withRadius = (radius: string): { criteria: string } => ({
  criteria: `format: 1\nintermodulation:\n  receiver-radius: ${radius}\n`,
});

export const relaxedCriteria: ApplicationRule = {
  id: 'relaxed-criteria',
  title: 'Criteria looser than the RALI',
  clause: '5.1',
  summary: 'The criteria file loosens a figure that RALI LM 2 itself gives.',
  checks: `A warning when \`intermodulation.receiver-radius\` or \`intermodulation.transmitter-radius\` is under 5 km. Restore the
figure, or record why with an \`accept\` at the top of the application.`,
  reading: `§5.1 protects every registered receiver within 5 km. A transmitter radius under that leaves out the transmitters at
those receivers' own sites, so it loosens the 5 km too. The file's other figures are ones that the RALI leaves open,
and each result that rests on one names the file.`,
  examples: { failing: example({}, withRadius('2 km')), passing: example({}, withRadius('8 km')) },
  acceptable: true,
  check({ criteria }) {
    if (!criteria) return lacking('criteria');
    const { file, intermodulation } = criteria;
    if (!file) return notApplicable('There is no criteria file.');
    const limit = formatDistance(RECEIVER_INTERMODULATION_KM);
    const radii = [
      { key: 'receiver-radius', km: intermodulation.receiverRadiusKm },
      { key: 'transmitter-radius', km: intermodulation.transmitterRadiusKm },
    ];
    const faults = radii
      .filter(({ km }) => km < RECEIVER_INTERMODULATION_KM)
      .map(({ key, km }): Fault => ({
        severity: 'warning',
        at: ['transmitters'],
        inApplication: true,
        found: [tooNear(km)],
        message: `${file.name} sets "${key}" to ${formatDistance(km)}, so intermodulation further off was not looked for; receivers are protected within ${limit}, so restore that or accept the departure`,
      }));
    const evidence = (): string =>
      faults.length > 0 ? '' : `${file.name} keeps the ${limit} within which receivers are protected.`;
    return { applies: true, faults, evidence };
  },
};
