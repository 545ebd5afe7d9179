// The findings that come from assessing a file, and not from any one rule's check.
import { example, north } from './example';
import type { RuleDescription } from './rule';

const stations = [{ frequencyHz: 148_212_500, position: north(90) }];
const accepting = (reason: string): { accept: string } => ({
  accept: `[{ rule: reuse-distance, licence: 9000101/1${reason && `, reason: ${reason}`} }]`,
});
const accepted = accepting('A range of hills lies between the sites');

const ACCEPT_READING = `§1 lets an assigner decide a case on its merits, and \`accept\` records that decision. The finding becomes
information that shows the reason, and the verdict is \`review\`. For a rule about other stations, an \`accept\` covers
only the licences that it names: for intermodulation and harmonics, those of the receivers. Faults in the file's form
cannot be accepted, nor can a clash with another applicant's pending file. Channel ranking ignores \`accept\`.

\`found\` is the distance, power, height or margin that you saw, and the quick fix writes it. The acceptance lapses for
any station or value that is now worse, at the precision typed: \`97 km\` holds down to 96.5 km. With no \`found\`, it
holds however much worse the finding becomes.`;

export const acceptWithoutReason: RuleDescription = {
  id: 'accept-without-reason',
  title: 'Departure with no reason',
  clause: '1',
  summary: 'A departure is accepted with no reason.',
  checks: 'An error for an `accept` whose `reason` is absent or empty. It has no effect until it has one.',
  reading: ACCEPT_READING,
  examples: { failing: example(accepting(''), { stations }), passing: example(accepted, { stations }) },
};

export const unusedAccept: RuleDescription = {
  id: 'unused-accept',
  title: 'Departure not needed',
  clause: '1',
  summary: 'An accepted departure matches no finding.',
  checks:
    'A warning for an `accept` that covers nothing: its rule passes, does not exist or cannot be accepted, or it names none of the licences involved.',
  reading: ACCEPT_READING,
  examples: { failing: example(accepted), passing: example(accepted, { stations }) },
};

export const noRegister: RuleDescription = {
  id: 'no-register',
  title: 'No register',
  clause: '',
  summary: 'There is no register to check against, or it cannot be read.',
  checks: `The rules that need the register did not run, so the verdict is \`incomplete\` unless an error makes it \`fail\`. Get the
register with **Download Latest Register** in the editor, or \`paging-licence register download\`.`,
  examples: { failing: example({}, { stations: 'none' }), passing: example({}) },
};

export const brokenCriteria: RuleDescription = {
  id: 'broken-criteria',
  title: 'Criteria file unreadable',
  clause: '',
  summary: 'The criteria file cannot be read, or has a fault.',
  checks: `The rules that take figures from it did not run, so the verdict is \`incomplete\` unless an error makes it \`fail\`. The
default figures are never used in place of the ones that you meant to set.`,
  examples: {
    failing: example({}, { criteria: 'format: 1\nharmonix: {}\n' }),
    passing: example({}, { criteria: 'format: 1\n' }),
  },
};

const outsideTheBand = { frequency: '160 MHz', accept: '[{ rule: frequency-not-allocated, reason: A trial }]' };

export const notChecked: RuleDescription = {
  id: 'not-checked',
  title: 'Not checked',
  clause: '',
  summary: 'A rule that applies could not run.',
  checks: `A rule crashed, or an exterior transmitter is on an accepted frequency outside 148 to 150 MHz, where the tool cannot
coordinate it. The verdict is \`incomplete\` unless an error makes it \`fail\`.`,
  examples: { failing: example(outsideTheBand), passing: example({}) },
};
