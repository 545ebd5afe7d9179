// An application, and two registers that give it different verdicts.
const ORANGE = { latitude: -33.2833, longitude: 149.1 };

export const APPLICATION = `applicant:
  name: Example Health Service
transmitters:
  - name: Orange
    type: main
    frequency: 148.9875 MHz
    eirp: 250 W
    site: { latitude: -33.2833, longitude: 149.1000, density: low }
`;

export const CONFLICTING = [{ frequencyHz: 148_987_500, position: { ...ORANGE, latitude: -33.3 } }];
export const CLEAR = [{ frequencyHz: 148_987_500, position: { ...ORANGE, latitude: -30 } }];

/** Adds enough skipped devices that an import is still under way when a test interrupts it. */
export function slowToImport(files) {
  const devices = files['device_details.csv'];
  const row = `\r\n${devices.split('\r\n')[1].replace(',148987500,', ',5000000000,').replace(',307,', ',203,')}`;
  return { ...files, 'device_details.csv': devices + row.repeat(600_000) };
}
