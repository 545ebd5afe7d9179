// The criteria file, declared once. The ranges that a register snapshot must serve come from CRITERIA_LIMITS.
import { listField, mapField, valueField, type ListField, type MapField, type ValueField } from '../../dialect/field';
import { problem, quoted, type Parsed } from '../../dialect/parsed';
import { FORMAT_FIELD } from '../../dialect/version';
import { channelNumber } from '../../radio/channel-plan';
import { CRITERIA_LIMITS as LIMITS, DEFAULT_CRITERIA, type OrderCriteria } from '../../radio/criteria';
import { CHANNEL_COUNT } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { parseFrequency } from '../values/frequency';
import { parseText } from '../values/text';
import { decibelFigure, distanceFigure, hertzFigure, plainFigure, type Range } from './figure-fields';

const { intermodulation: usual, harmonics } = DEFAULT_CRITERIA;
const WIDTHS: Range = [1_000, LIMITS.windowHz];

export type OrderField = MapField<{
  'narrow-windows': ListField<ValueField<number>>;
  'wide-windows': ListField<ValueField<number>>;
  'greatest-spacing': ValueField<number>;
  'conversion-loss': ValueField<number>;
}>;

const SELECTIVITY = mapField(
  {
    meaning:
      "The receiver's rejection of a signal at an offset x: `floor` within `passband`, then `floor` + `slope` × " +
      'log(1 + (2 (x − `passband`) / `width`)^`exponent`) as far as `stopband`, and `ultimate` beyond.',
  },
  {
    floor: decibelFigure('The rejection within the passband.', [0, 100], usual.selectivity.floorDb),
    passband: hertzFigure(
      'The offset at which the rejection starts to grow.',
      [0, 100e6],
      usual.selectivity.passbandHz,
    ),
    slope: decibelFigure('The multiplier of the logarithm.', [0, 200], usual.selectivity.slopeDb),
    width: hertzFigure("The filter's width.", [1_000, 100e6], usual.selectivity.widthHz),
    exponent: plainFigure('The power to which the scaled offset is raised.', [0.1, 10], usual.selectivity.exponent),
    stopband: hertzFigure('The offset beyond which `ultimate` holds.', [1_000, 100e6], usual.selectivity.stopbandHz),
    ultimate: decibelFigure('The rejection beyond the stopband.', [0, 200], usual.selectivity.ultimateDb),
  },
);

const INTERMODULATION = mapField(
  { meaning: 'The figures of `receiver-intermodulation` and `transmitter-intermodulation`.' },
  {
    sensitivity: decibelFigure(
      "The receiver's usable sensitivity. A product that reaches it is an error.",
      [-180, -30],
      usual.sensitivityDbm,
      'dBm',
    ),
    margin: decibelFigure(
      "Added to a product's level before it is compared with the sensitivity.",
      [0, 100],
      usual.marginDb,
    ),
    'receiver-radius': distanceFigure(
      'How far from the proposal a receiver is considered.',
      [0.1, LIMITS.radiusKm],
      usual.receiverRadiusKm,
    ),
    'transmitter-radius': distanceFigure(
      'How far from the proposal the other transmitter is considered.',
      [0.1, LIMITS.radiusKm],
      usual.transmitterRadiusKm,
    ),
    'least-distance': distanceFigure('A shorter path is taken as this long.', [0.001, 1], usual.leastDistanceKm),
    'extra-path-loss': decibelFigure('Added to the free-space loss.', [0, 100], usual.extraPathLossDb),
    'receiver-gain': decibelFigure(
      "The receiver's antenna gain, less its feeder loss.",
      [-50, 50],
      usual.receiverGainDb,
    ),
    'co-site-span': hertzFigure(
      'For transmitter intermodulation: how far in frequency the other transmitter and the receiver may be.',
      [25_000, LIMITS.coSiteSpanHz],
      usual.coSiteSpanHz,
    ),
    'narrow-transmitter': hertzFigure(
      'When either transmitter is wider than this, the wide windows apply.',
      WIDTHS,
      usual.narrowTransmitterHz,
    ),
    'receiver-widths': hertzList(
      'The receiver widths that head the columns of the windows, ascending.',
      usual.receiverWidthsHz,
    ),
    'third-order': orderField('third', '2A − B', usual.third),
    'fifth-order': orderField('fifth', '3A − 2B', usual.fifth),
    selectivity: SELECTIVITY,
  },
);

const HARMONICS = mapField(
  { meaning: 'The figures of `harmonic`.' },
  {
    spread: hertzFigure(
      "Harmonic n hits within n times this, plus half the receiver's width.",
      [0, LIMITS.harmonicSpreadHz],
      harmonics.spreadHz,
    ),
    'highest-error-order': plainFigure(
      'Higher harmonics are only warnings.',
      [1, LIMITS.harmonicOrder],
      harmonics.highestErrorOrder,
    ),
    'highest-order': plainFigure(
      'Higher harmonics are not considered.',
      [2, LIMITS.harmonicOrder],
      harmonics.highestOrder,
    ),
    'widest-error-receiver': hertzFigure(
      'A hit on a wider receiver is only a warning.',
      [1_000, 1e9],
      harmonics.widestErrorReceiverHz,
    ),
  },
);

const SEPARATION_TABLE = mapField(
  { meaning: 'One table.' },
  {
    bandwidth: {
      ...hertzFigure('The table is for stations up to this wide that no narrower table covers.', [1_000, 100e6]),
      required: true,
    },
    rows: listField(
      { meaning: 'By ascending offset. The first is at 0 kHz, and the last has a distance of 0 km.', required: true },
      mapField(
        { meaning: 'One row.' },
        {
          offset: {
            ...hertzFigure("The row holds from this offset between centre frequencies up to the next row's.", [
              0,
              LIMITS.separationOffsetHz,
            ]),
            required: true,
          },
          distance: {
            ...distanceFigure('The least distance to the station.', [0, LIMITS.separationKm]),
            required: true,
          },
        },
      ),
    ),
  },
);

export const CRITERIA_FILE = mapField(
  { meaning: 'The figures that RALI LM 2 leaves to other documents or to judgement.' },
  {
    format: FORMAT_FIELD,
    basis: valueField('text', parseText, {
      meaning: 'Where the figures come from, in your own words. Results and reports quote it.',
      examples: ['RALI LM 8 §6.5 and Annex C2'],
    }),
    intermodulation: INTERMODULATION,
    harmonics: HARMONICS,
    'nationwide-channels': listField(
      {
        meaning: "Channels that have become nationwide since 2016, beside the RALI's three.",
        clause: '4.1',
        examples: ['[148.7125 MHz]'],
      },
      valueField('frequency', parseChannel, { meaning: 'A paging channel.', examples: ['148.7125 MHz'] }),
    ),
    'separation-tables': listField(
      { meaning: 'The tables of RALI LM 8 Annex C2, for `adjacent-band-separation` at low power.', clause: '5.2.2' },
      SEPARATION_TABLE,
    ),
  },
);

function orderField(name: string, product: string, order: OrderCriteria): OrderField {
  const windows = "How near a receiver's centre a product must fall to hit it, one for each of `receiver-widths`";
  return mapField(
    { meaning: `The products ${product}.`, aliases: [name] },
    {
      'narrow-windows': hertzList(`${windows}.`, order.narrowWindowsHz),
      'wide-windows': hertzList('The same, when either transmitter is wide.', order.wideWindowsHz),
      'greatest-spacing': hertzFigure(
        'For receiver intermodulation: how far apart the two transmitters may be.',
        [1_000, LIMITS.greatestSpacingHz],
        order.greatestSpacingHz,
      ),
      'conversion-loss': decibelFigure("Taken from the product's level.", [-100, 200], order.conversionLossDb),
    },
  );
}

function hertzList(meaning: string, usualHz: readonly number[]): ListField<ValueField<number>> {
  const item = hertzFigure(meaning, WIDTHS);
  return listField(
    { meaning, unit: item.unit, limit: item.limit, default: `[${usualHz.map(formatFrequency).join(', ')}]` },
    item,
  );
}

function parseChannel(text: string): Parsed<number> {
  const parsed = parseFrequency(text);
  if (isChannel(parsed)) return parsed;
  if ('value' in parsed) return problem(`${quoted(text)} is not one of the ${CHANNEL_COUNT} paging channels`);
  return { ...parsed, suggestions: parsed.suggestions?.filter((each) => isChannel(parseFrequency(each))) };
}

function isChannel(parsed: Parsed<number>): boolean {
  return 'value' in parsed && channelNumber(parsed.value) !== undefined;
}
