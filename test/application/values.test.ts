import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseBandwidth, parseFrequency, writeFrequency } from '../../server/src/application/values/frequency';
import { parseGridReference } from '../../server/src/application/values/grid';
import { parseBaud, parseGain, parseHeight, parseLoss } from '../../server/src/application/values/measures';
import { isInAustralia } from '../../server/src/application/values/australia';
import { parseCoordinate } from '../../server/src/application/values/coordinate';
import { parsePosition } from '../../server/src/application/values/position';
import { parseLevel, parsePower, writePower } from '../../server/src/application/values/power';
import * as text from '../../server/src/application/values/text';
import * as format from '../../server/src/radio/format';
import { toDbm, toWatts } from '../../server/src/radio/power';

/** `forms` are divided by bars. */
function reads(parse, expected, forms: string) {
  for (const form of forms.split('|')) assert.deepEqual(parse(form), { value: expected }, form);
}

function refuses(parse, forms: string, suggestions?: string[]) {
  for (const form of forms.split('|')) {
    const parsed = parse(form);
    assert.ok('problem' in parsed, `${form} was read as ${JSON.stringify(parsed)}`);
    if (suggestions) assert.deepEqual(parsed.suggestions, suggestions, form);
  }
}

const near = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);

describe('frequencies', () => {
  it('reads the ways that people type one', () => {
    reads(
      parseFrequency,
      148_212_500,
      '148.2125|148.2125MHz|148.2125 mhz|148212.5 kHz|148212500 Hz|148,2125 MHz|148,2125',
    );
    reads(
      parseFrequency,
      148_212_500,
      '148.2125\u00a0MHz|148.2125\u202fMHz\u200b|148,212.5 kHz|148,212,500 Hz|148 212 500 Hz',
    );
    reads(
      parseFrequency,
      148_212_500,
      '148.212,5 kHz|148.212.500 Hz|148.212 5 MHz|1.482125e8 Hz|148.21250000000001|１４８.２１２５',
    );
  });

  it('takes the plausible reading of a comma', () => {
    reads(parseFrequency, 450_325_000, '450,325 MHz|450,325 kHz|450,325');
    reads(parseFrequency, 31_250, '31,250 Hz');
    refuses(parseFrequency, '27,640 kHz', ['27640 kHz', '27.64 kHz']);
  });

  it('leaves a readable number that is no paging frequency to the rules', () => {
    reads(parseFrequency, 148_212_500e6, '148212500');
    reads(parseFrequency, 148_210_000, '148.21');
  });

  it('refuses what is no frequency', () => {
    refuses(
      parseFrequency,
      '0|.inf|.nan|1e999|1e-999|0x94|148.2125001 MHz|148.21.25|14 8.2|148-149|148.2125 MHz 25 kHz|1,48,2',
    );
    refuses(parseFrequency, '148.2125 W|148.2125 MH|-148.2125|0.1482125 GHz', ['148.2125 MHz']);
  });

  it('writes in the unit and style that it replaces, unless the unit was the mistake', () => {
    const styles = {
      '148.9875': '148.2125',
      '148.9875mhz': '148.2125mhz',
      '148,9875 MHz': '148,2125 MHz',
      '148987.5 kHz': '148212.5 kHz',
      '148,987,500 Hz': '148212500 Hz',
      '148212500': '148.2125 MHz',
      '148.2125 kHz': '148.2125 MHz',
      soon: '148.2125 MHz',
    };
    for (const [old, expected] of Object.entries(styles)) assert.equal(writeFrequency(148_212_500, old), expected);
  });

  it('takes a bare bandwidth as kHz', () => {
    reads(parseBandwidth, 12_500, '12.5|12,5 kHz|12500 Hz|0.0125 MHz');
    refuses(parseBandwidth, '25000', ['25000 Hz']);
    refuses(parseBandwidth, '25 MHz|25 Hz', ['25 kHz']);
  });
});

describe('powers', () => {
  it('keeps the unit that was typed', () => {
    reads(parsePower, { amount: 250, unit: 'W' }, '250|250W|250 watts|250 w|+250 W');
    reads(parsePower, { amount: 250, unit: 'mW' }, '250 mW|250 MW|250mw');
    reads(parsePower, { amount: 0.25, unit: 'kW' }, '0.25 kW|0,250 kW|.25 KW');
    reads(parsePower, { amount: 1000, unit: 'W' }, '1,000 W|1 000 W|1,000.0');
    reads(parsePower, { amount: 1, unit: 'kW' }, '1,000 kW');
    reads(parsePower, { amount: 54, unit: 'dBm' }, '54 dBm|54DBM');
    reads(parsePower, { amount: -3, unit: 'dBW' }, '-3 dBW|−3 dBW');
  });

  it('refuses a comma that could mean either', () => refuses(parsePower, '1,500 W', ['1500 W', '1.5 W']));

  it('refuses what is no power', () => {
    refuses(parsePower, '0|.inf|1e999|999 dBm|high|2 x 50 W');
    refuses(parsePower, '-5 W', ['5 W']);
    refuses(parsePower, '24 dB', ['24 dBm', '24 dBW']);
    refuses(parsePower, '250 W ERP|250W (e.r.p.)', ['410.2 W']);
  });

  it('writes in the spelling and spacing that it replaces', () => {
    assert.equal(writePower({ amount: 500, unit: 'W' }, '900'), '500');
    assert.equal(writePower({ amount: 500, unit: 'W' }, '900 watts'), '500 watts');
    assert.equal(writePower({ amount: 57, unit: 'dBm' }, '900W'), '57dBm');
    assert.equal(writePower({ amount: 250, unit: 'mW' }, '1'), '250 mW');
  });
});

describe('other measures', () => {
  it('reads each in its own unit', () => {
    reads(parseHeight, 30.5, '30.5|30.5m|30,5 metres|30,500 m|30.5 m AGL');
    reads(parseGain, 5.15, '5.15 dBi|3 dBd|3DBD|5.15');
    reads(parseLoss, 1.5, '1.5|1,5 dB|1,500 dB');
    reads(parseBaud, 1200, '1200|1,200|1200 baud|1200bps');
    reads(parseLevel, -36, '-36|–36 dBm|-66 dBW');
  });

  it('offers the right unit or sign', () => {
    refuses(parseHeight, '100 ft', ['30.48 m']);
    refuses(parseGain, '3 dB', ['3 dBi', '3 dBd']);
    refuses(parseLoss, '-1.5 dB', ['1.5 dB']);
    refuses(parseLoss, '999,999', []);
    refuses(parseBaud, '2.4 kbps', ['2400']);
    refuses(parseBaud, '1.200|0');
    refuses(parseLevel, '-70 dBc', []);
  });
});

describe('coordinates', () => {
  it('reads degrees, minutes and seconds however they are marked', () => {
    const forms = `33°17'30"S|33°17’30”S|33º17′30″ s|33 17 30 S|-33:17:30|S33 17 30|−33° 17' 30''|33°17.5'S|33 17,5 South|33-17-30S|33d17m30sS|-33d17m30s|33 deg 17 min 30 sec S|-33°17'30"S`;
    for (const form of forms.split('|')) near(parseCoordinate(form).value?.degrees, -(33 + 17.5 / 60), 1e-12);
    for (const form of ['-33.2833', '−33.2833', '33.2833 S', '33.2833°S', '-33,2833', '33.2833s']) {
      assert.equal(parseCoordinate(form).value?.degrees, -33.2833, form);
    }
  });

  it('refuses what could be misread', () => {
    refuses(
      parseCoordinate,
      `33 60 00 S|33 17 60.1 S|33.5 17 S|-33.28 N|+33.28 S|S33.28 S|33.17.70|33°30"S|-33.28, 149.1|1e1`,
    );
  });

  it('reads a pair', () => {
    const forms = `-33.5,149.25|-33.5, 149.25|-33.5 149.25|(-33.5; 149.25)|-33,5 149,25|-33,5, 149,25|33°30'S 149°15'E|33 30 00 S 149 15 00 E`;
    reads(parsePosition, { latitude: -33.5, longitude: 149.25 }, forms);
    refuses(parsePosition, '33.5, 149.25|149.25, -33.5|149.25, 33.5|-33.5, -149.25', ['-33.5, 149.25']);
    refuses(parsePosition, '-41.3, 174.8|-33.5|0, 0', []);
  });

  it('knows the territories from the neighbours', () => {
    const inside = [
      [-10.49, 105.63],
      [-12.19, 96.83],
      [-29.04, 167.95],
      [-31.55, 159.08],
      [-54.5, 158.94],
      [-68.58, 77.97],
      [-9.23, 142.22],
    ];
    const outside = [
      [-36.85, 174.76],
      [-8.56, 125.57],
      [-22.27, 166.45],
      [-6.2, 106.8],
    ];
    for (const [latitude, longitude] of inside) assert.ok(isInAustralia({ latitude, longitude }), `${latitude}`);
    for (const [latitude, longitude] of outside) assert.ok(!isInAustralia({ latitude, longitude }), `${latitude}`);
  });

  it('reads a grid reference on one line', () => {
    const at = (grid?: string) => ({ zone: { number: 55, grid }, easting: 695500, northing: 6315200 });
    reads(parseGridReference, at(), '55 695500 6315200|55H 695500mE 6315200mN|zone 55, E 695 500, N 6 315 200');
    reads(parseGridReference, at('MGA'), 'MGA94 zone 55 695500 6315200|MGA55 695500 6315200');
    reads(parseGridReference, at('AMG'), 'AMG 55 695500 6315200');
    refuses(parseGridReference, '55 6315200 695500|35 695500 6315200|55 955 152|695500 6315200');
  });
});

describe('identifiers and designators', () => {
  it('keeps identifiers as text', () => {
    reads(text.parseClientNumber, '0012345', '0012345');
    reads(text.parseLicenceNumber, '1234567/1', '1234567/1|1234567 / 1|1 234 567/1');
    reads(text.parseAbn, '12345678901', '12 345 678 901|ABN 12-345-678-901');
    refuses(text.parseClientNumber, '9,000,001|9000001.0', ['9000001']);
    refuses(text.parseClientNumber, '9.00E+06|unknown', []);
    refuses(text.parseAbn, '1234567890|00 000 000 000');
  });

  it('takes the bandwidth from an emission designator', () => {
    const bandwidths = {
      '16K0F2D': 16_000,
      '8K50F1DXN': 8_500,
      '400HA1A': 400,
      '1M25G7W': 1_250_000,
      '100KF3E--': 100_000,
    };
    for (const [designator, bandwidthHz] of Object.entries(bandwidths)) {
      reads(text.parseEmission, { designator, bandwidthHz }, `${designator}|${designator.toLowerCase()} `);
    }
    refuses(text.parseEmission, '16KOF2D|16KF2D', ['16K0F2D']);
    refuses(text.parseEmission, 'F2D|16K0|016KF2D|16K00F2D', []);
  });

  it('does not let a misspelt leaky feeder pass as free text', () => {
    reads(text.parseAntennaType, 'leaky-feeder', 'Leaky Feeder|leaky_feeder|leaky coax');
    reads(text.parseAntennaType, 'Folded dipole', 'Folded dipole');
    refuses(text.parseAntennaType, 'leeky feeder|leaky', ['leaky-feeder']);
  });
});

describe('what is printed reads back', () => {
  const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 1, numRuns: 300 });
  const between = (min, max) => fc.double({ min, max, noNaN: true });

  it('for frequencies and bandwidths', () => {
    holds(fc.integer({ min: 1, max: 2e9 }), (hz) => {
      for (const printed of [format.formatFrequency(hz), format.formatKhz(hz), format.formatMhzDigits(hz)])
        reads(parseFrequency, hz, printed);
      for (const old of ['148,9875', '148987.5kHz', '31250 Hz']) {
        if (hz > 20e6 && hz <= 1e9) reads(parseFrequency, hz, writeFrequency(hz, old));
      }
    });
    holds(fc.integer({ min: 50, max: 5e6 }), (hz) => reads(parseBandwidth, hz, format.formatFrequency(hz)));
  });

  it('for powers and levels', () => {
    const inWatts = fc.record({ amount: between(1e-3, 1e4), unit: fc.constantFrom('mW', 'W', 'kW') });
    holds(fc.oneof(inWatts, fc.record({ amount: between(-60, 70), unit: fc.constantFrom('dBm', 'dBW') })), (power) => {
      near(toWatts(parsePower(format.formatWatts(power)).value) / toWatts(power), 1, 0.005);
      near(toDbm(parsePower(format.formatDbm(power)).value), toDbm(power), 0.0501);
      near(toDbm(parsePower(format.formatPower(power)).value), toDbm(power), 0.03);
      near(parseLevel(format.formatDbm(power)).value, toDbm(power), 0.0501);
      near(parsePower(writePower(power, '9W')).value.amount, power.amount, 1e-12);
    });
  });

  it('for positions and plain measures', () => {
    holds(fc.record({ latitude: between(-44, -10), longitude: between(113, 154) }), (position) => {
      const { value } = parsePosition(format.formatPosition(position));
      near(value.latitude, position.latitude, 1e-6);
      near(value.longitude, position.longitude, 1e-6);
    });
    holds(between(0, 60), (amount) => {
      for (const [parse, unit] of [
        [parseHeight, 'm'],
        [parseGain, 'dBi'],
        [parseLoss, 'dB'],
      ]) {
        near(parse(`${format.decimal(amount, 3)} ${unit}`).value, amount, 1e-3);
      }
    });
  });
});
