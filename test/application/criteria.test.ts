import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readCriteria } from '../../server/src/application/criteria/read';
import { CRITERIA_FILE } from '../../server/src/application/criteria/schema';
import { DEFAULT_CRITERIA } from '../../server/src/radio/criteria';

function read(text: string) {
  const { criteria, faults } = readCriteria(text, 'ours.yaml');
  assert.deepEqual(faults, []);
  return criteria;
}

/** «…» marks the one fault. */
function assertRefused(marked: string, message: RegExp) {
  const { criteria, faults } = readCriteria(marked.replace(/[«»]/g, ''), 'ours.yaml');
  assert.equal(criteria, undefined);
  assert.deepEqual(
    faults.map(({ span }) => span),
    [{ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }],
  );
  assert.match(faults[0].message, message);
}

const table = (...rows: string[]) =>
  `separation-tables:\n  - bandwidth: 25 kHz\n    rows:\n${rows.map((row) => `      - { ${row} }\n`).join('')}`;

describe('the criteria file', () => {
  it('overrides every figure', () => {
    const { intermodulation, harmonics } = read(`intermodulation:
  sensitivity: -101 dBm
  margin: 2
  receiver-radius: 3 km
  transmitter-radius: 4
  least-distance: 5 m
  extra-path-loss: 6 dB
  receiver-gain: -7 dB
  co-site-span: 8 MHz
  narrow-transmitter: 9 kHz
  receiver-widths: [10 kHz, 11 kHz]
  third-order: { narrow-windows: [12 kHz, 13 kHz], wide-windows: [14 kHz, 15 kHz], greatest-spacing: 16 kHz, conversion-loss: 17 }
  fifth-order: { narrow-windows: [18 kHz, 19 kHz], wide-windows: [20 kHz, 21 kHz], greatest-spacing: 22 kHz, conversion-loss: 23 }
  selectivity: { floor: 24, passband: 25 kHz, slope: 26, width: 27 kHz, exponent: 2.8, stopband: 29 kHz, ultimate: 30 }
harmonics: { spread: 31 kHz, highest-error-order: 3, highest-order: 4, widest-error-receiver: 32 kHz }
`);
    assert.deepEqual(intermodulation, {
      sensitivityDbm: -101,
      marginDb: 2,
      receiverRadiusKm: 3,
      transmitterRadiusKm: 4,
      leastDistanceKm: 0.005,
      extraPathLossDb: 6,
      receiverGainDb: -7,
      coSiteSpanHz: 8e6,
      narrowTransmitterHz: 9e3,
      receiverWidthsHz: [10e3, 11e3],
      third: {
        narrowWindowsHz: [12e3, 13e3],
        wideWindowsHz: [14e3, 15e3],
        greatestSpacingHz: 16e3,
        conversionLossDb: 17,
      },
      fifth: {
        narrowWindowsHz: [18e3, 19e3],
        wideWindowsHz: [20e3, 21e3],
        greatestSpacingHz: 22e3,
        conversionLossDb: 23,
      },
      selectivity: {
        floorDb: 24,
        passbandHz: 25e3,
        slopeDb: 26,
        widthHz: 27e3,
        exponent: 2.8,
        stopbandHz: 29e3,
        ultimateDb: 30,
      },
    });
    assert.deepEqual(harmonics, { spreadHz: 31e3, highestErrorOrder: 3, highestOrder: 4, widestErrorReceiverHz: 32e3 });
  });

  it('reads the defaults that its schema states as the defaults', () => {
    const stated = ({ keys }) =>
      Object.entries(keys).flatMap(([key, field]) =>
        field.keys ? [`${key}: { ${stated(field)} }`] : field.default ? [`${key}: ${field.default}`] : [],
      );
    for (const text of ['format: 1', stated(CRITERIA_FILE).join('\n')]) {
      assert.deepEqual({ ...read(text), file: undefined }, { ...DEFAULT_CRITERIA, file: undefined });
    }
  });

  it('records its basis, its overrides as typed, and its hash', () => {
    assert.deepEqual(read('basis: Ours\nHarmonics: { Spread: 10kHz }\n').file, {
      name: 'ours.yaml',
      basis: 'Ours',
      overrides: [{ key: 'harmonics.spread', value: '10kHz' }],
      hash: '9ecd34ff21dea1532deff9adaf0bdca12c6d8f479d8fcd4540b03daa00a6f447',
    });
  });

  it('adds each nationwide channel once, and puts the narrowest table first', () => {
    assert.deepEqual(
      read('nationwide-channels: [148.0125, 149237.5 kHz, 148.0125, 148.5625]').addedNationwideHz,
      [148_012_500, 149_237_500],
    );
    const rows = '[{ offset: 0, distance: 9 }, { offset: 1 MHz, distance: 0 }]';
    const { separationTables } = read(
      `separation-tables: [{ bandwidth: 25 kHz, rows: ${rows} }, { bandwidth: 5 kHz, rows: ${rows} }]`,
    );
    const expected = [
      { offsetHz: 0, distanceKm: 9 },
      { offsetHz: 1e6, distanceKm: 0 },
    ];
    assert.deepEqual(separationTables, [
      { bandwidthHz: 5e3, rows: expected },
      { bandwidthHz: 25e3, rows: expected },
    ]);
  });

  it('reads the sample', () => {
    const sample = readFileSync(new URL('../../samples/criteria/fictional.criteria.yaml', import.meta.url), 'utf8');
    assert.match(read(sample).file.basis, /Fictional/);
  });

  it('holds each figure to what a register snapshot can serve', () => {
    const edges = [
      ['intermodulation: { co-site-span: @ MHz }', '40', '40.001'],
      ['intermodulation: { receiver-radius: @ km }', '100', '100.1'],
      ['intermodulation: { transmitter-radius: @ km }', '100', '100.1'],
      ['intermodulation: { fifth-order: { greatest-spacing: @ MHz } }', '15', '15.001'],
      ['intermodulation: { third-order: { wide-windows: [1 kHz, 1 kHz, 1 kHz, @ kHz] } }', '1000', '1001'],
      ['harmonics: { highest-order: @ }', '15', '16'],
      ['harmonics: { spread: @ kHz }', '100', '101'],
      [table('offset: 0, distance: @ km', 'offset: 1 MHz, distance: 0'), '500', '501'],
      [table('offset: 0, distance: 1', 'offset: @ MHz, distance: 0'), '20', '20.001'],
    ];
    for (const [text, most, over] of edges) {
      read(text.replace('@', most));
      assertRefused(text.replace(/@( \w+)?/, `«${over}$1»`), /must be from/);
    }
  });

  it('gives no criteria for any fault', () => {
    assertRefused('«»', /empty/);
    assertRefused('format: «2»', /update the extension/);
    assertRefused('intermodulation: { «sensitivty»: -110 }', /did you mean "sensitivity"/);
    assertRefused('intermodulation: { sensitivity: «112» }', /must be from/);
    assertRefused('intermodulation: { co-site-span: «20» }', /no unit/);
    assertRefused('harmonics: { highest-order: «7.5» }', /whole/);
    assertRefused('nationwide-channels: «149.2625»', /paging channels/);
    assertRefused('basis: «"Ours»', /not closed/);
  });

  it('refuses figures that contradict each other', () => {
    assertRefused('intermodulation: { «receiver-widths»: [5 kHz] }', /1 receiver width/);
    assertRefused('intermodulation: { third-order: { «wide-windows»: [5 kHz] } }', /4 receiver widths/);
    assertRefused('intermodulation: { receiver-widths: [5 kHz, «5 kHz», 6 kHz, 7 kHz] }', /above the one before/);
    assertRefused('intermodulation: { selectivity: { passband: «15 MHz» } }', /beyond/);
    assertRefused('harmonics: { highest-order: «4» }', /must not be above/);
    assertRefused(table('offset: «1 kHz», distance: 9', 'offset: 2 kHz, distance: 0'), /first row/);
    assertRefused(table('offset: 0, distance: 9', 'offset: 2 kHz, distance: «1»'), /last row/);
    assertRefused(table('offset: 0, distance: 9', 'offset: «0», distance: 0'), /above the one before/);
    assertRefused(table('offset: 0, distance: 0').replace('rows', '«rows»'), /two rows/);
    const whole = table('offset: 0, distance: 9', 'offset: 2 kHz, distance: 0');
    assertRefused(whole + whole.replace(/.*\n/, '').replace('25 kHz', '«25 kHz»'), /Another table/);
  });
});
