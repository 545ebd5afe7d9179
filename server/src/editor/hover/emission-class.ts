// The three basic symbols of an emission's class, after the ITU Radio Regulations, Appendix 1.

const MODULATION = {
  N: 'an unmodulated carrier',
  A: 'amplitude modulation, double sideband',
  H: 'single sideband, full carrier',
  R: 'single sideband, reduced or variable carrier',
  J: 'single sideband, suppressed carrier',
  B: 'independent sidebands',
  C: 'vestigial sideband',
  F: 'frequency modulation',
  G: 'phase modulation',
  D: 'amplitude and angle modulation together',
  P: 'unmodulated pulses',
  K: 'pulses modulated in amplitude',
  L: 'pulses modulated in width',
  M: 'pulses modulated in position',
  Q: 'pulses whose carrier is angle-modulated',
  V: 'pulses modulated in several ways',
  W: 'a mix of amplitude, angle and pulse modulation',
  X: 'another kind of modulation',
};

const SIGNAL = {
  0: 'no modulating signal',
  1: 'one digital channel, with no subcarrier',
  2: 'one digital channel, on a subcarrier',
  3: 'one analogue channel',
  7: 'two or more digital channels',
  8: 'two or more analogue channels',
  9: 'digital and analogue channels together',
  X: 'another kind of signal',
};

const INFORMATION = {
  N: 'no information',
  A: 'telegraphy, received by ear',
  B: 'telegraphy, received automatically',
  C: 'facsimile',
  D: 'data, telemetry or telecommand',
  E: 'telephony',
  F: 'video',
  W: 'several kinds of information',
  X: 'another kind of information',
};

export function describeEmissionClass(symbols: string): [symbol: string, meaning: string][] {
  return [MODULATION, SIGNAL, INFORMATION].map((meanings: Record<string, string>, index) => {
    const symbol = symbols.charAt(index);
    return [symbol, meanings[symbol] ?? 'not a symbol that the ITU defines'];
  });
}
