/** In `initializationOptions`, from a client that has VS Code's commands and this extension's. */
export interface AuthoringOptions {
  readonly hasExtensionCommands?: boolean;
  /** The walkthrough's fictional application, which must not clash with real ones. */
  readonly exampleUri?: string;
}

/** The extension's command that a lens runs, with the file's URI and the transmitter's index. */
export const PICK_CHANNEL_COMMAND = 'pagingLicence.pickChannel';

/** The extension's command that follows a fix which leaves a blank, with the file's URI and the blank's position. */
export const MOVE_CURSOR_COMMAND = 'pagingLicence.moveCursor';

/** The extension's command that opens a licence's page, with its `Location`. A hover may run it. */
export const SHOW_LICENCE_COMMAND = 'pagingLicence.showLicence';

/** Gives a `ChannelList`; or the transmitters' names, when the parameters do not single one out. */
export const LIST_CHANNELS = 'pagingLicence/listChannels';

export interface ListChannelsParams {
  readonly uri: string;
  /** Its index, or else a line of it, counted from 0. */
  readonly transmitter?: number;
  readonly line?: number;
}

export type ListChannelsResult = ChannelList | { readonly transmitters: readonly string[] };

export interface ChannelList {
  readonly version: number;
  readonly transmitter: number;
  readonly name: string;
  /** How many are free, or what blocks them all. */
  readonly summary: string;
  /** Best first. */
  readonly channels: readonly ChannelChoice[];
}

export interface ChannelChoice {
  readonly frequencyHz: number;
  /** Such as "148.2125 MHz". */
  readonly label: string;
  readonly channel?: number;
  readonly status: 'free' | 'caution' | 'unknown' | 'blocked';
  readonly reason: string;
  readonly isCurrent: boolean;
}

/** Has the client apply one edit that moves the transmitter. It fails if the text is no longer at that version. */
export const USE_CHANNEL = 'pagingLicence/useChannel';

export interface UseChannelParams {
  readonly uri: string;
  readonly version: number;
  readonly transmitter: number;
  readonly frequencyHz: number;
}
