import { chromium, type Browser } from 'playwright-core';
import { findProgram } from './programs';

/** Headless Chromium that can resolve no name. Set CHROMIUM to use a browser that is not `chromium` on the PATH. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? findProgram('chromium', 'chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
