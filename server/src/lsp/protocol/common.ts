/** A result to read, in Markdown. */
export interface Page {
  readonly title: string;
  readonly markdown: string;
}

/** For work that has no file of its own: the application whose register it uses. Without one, it is the workspace's. */
export interface InContext {
  readonly contextUri?: string;
}
