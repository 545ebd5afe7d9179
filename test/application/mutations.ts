// Seeded slips of the keyboard, and the fictional files that they are made in.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SAMPLES } from '../support/cli';
import { CLEAN } from './fixture';

/** Set FUZZ_RUNS and FUZZ_SEED to search for longer. */
export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const COMMENTED = `# note 1
format: 1
applicant: # note 2
    name: "Example"
    client: [1, 2] # note 3
transmitters:
-   name: 'Hill'  # note 4
    type: main
    # note 5
    frequency: 148,2125 MHz
    power: 1,000 W
    conditions:
    - secondary # note 6
    accept:
        rule: harmonic
        licence: 1/1
        reason: | # note 7
            Filtered: see
            - the drawing
    site:
        grid: 55 695500 6315200

-   { name: Flow, type: interior, frequency: 148.3375, eirp: 1, site: { id: 1 }, antenna: {}, conditions: [] } # note 8
-   name: Lines
    type: talkback
    frequency: 40.68
    eirp: 1 W
    site: {
        lat: 33°17'00"S, # note 9
        lon: 149.1
      }
`;

const SHARED = `usual: &usual { type: main, eirp: &power 250 W }
applicant: { name: Example }
transmitters:
  - &hill # note 1
    <<: *usual
    name: Hill
    frequency: &channel 148.2125
    site: &summit
      latitude: -33.3 # note 2
      longitude: 149.2
    antenna: &whip { gain: 3 dBd }
  - &twin
    <<: *hill
    name: Twin
    conditions: &terms [secondary]
  - { <<: [*twin, *usual], name: Third }
  - name: Aliases
    type: main
    frequency: *channel # note 3
    eirp: *power
    site: *summit
    antenna: { <<: *whip, height: 3 }
    conditions: *terms
`;

const SAMPLE_TEXTS = readdirSync(SAMPLES)
  .filter((name) => name.endsWith('.paging.yaml'))
  .sort()
  .map((name) => readFileSync(join(SAMPLES, name), 'utf8'));

const PIECES = [
  ...' \t\n-:,#&*!|>?"\'[]{}%@\\.0x\u00a0\ufeff',
  ...[
    '  ',
    ': ',
    '- ',
    '\n  - ',
    '\n    ',
    '📟',
    '---\n',
    '<<: ',
    '*hill',
    '&hill ',
    'name: Z',
    'site:',
    '[]',
    '{}',
    '~',
    '1e999',
  ],
];

const position = fc.noBias(fc.nat(9999));
const slip = fc.record({
  kind: fc.noBias(fc.nat(9)),
  at: position,
  other: position,
  piece: fc.constantFrom(...PIECES),
});

export const slips = (least: number, most: number) => fc.array(slip, { minLength: least, maxLength: most });

export function withSlip(text: string, { kind, at, other, piece }) {
  const offset = at % (text.length + 1);
  const lines = text.split('\n');
  const index = at % lines.length;
  const withLine = (...replacement: string[]) => lines.toSpliced(index, 1, ...replacement).join('\n');
  const line = lines[index];
  return [
    () => text.slice(0, offset) + piece + text.slice(offset),
    () => text.slice(0, offset) + piece + text.slice(offset + 1),
    () => text.slice(0, offset) + text.slice(offset + 1 + (other % 3)),
    () => withLine(),
    () => withLine(line, lines[other % lines.length]),
    () => withLine(line.slice(0, other % (line.length + 1))),
    () => withLine(' '.repeat(other % 9) + line.trimStart()),
    () => withLine(line.replace(/: .*/, `: ${piece}`)),
    () => withLine(line.replace(/\w(\w+:)/, '$1')),
    () => (other % 2 ? text.trimEnd() : text.slice(0, offset)),
  ][kind]();
}

export const mutatedFiles = fc
  .tuple(
    fc.oneof(fc.constantFrom(CLEAN, COMMENTED, SHARED), fc.constantFrom(...SAMPLE_TEXTS)),
    slips(0, 3),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([text, made, newline]) => `# note 0\n${made.reduce(withSlip, text)}`.replaceAll('\n', newline));
