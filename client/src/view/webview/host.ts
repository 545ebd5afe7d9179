// The page's link to the extension, and the choices that outlast the page.
import type { FromView, Tab, ToView } from '../view-messages';

interface Choices {
  readonly wholeNetwork: boolean;
  readonly tab: Tab;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromView): void;
  getState(): Partial<Choices> | undefined;
  setState(state: Choices): void;
};

const editor = acquireVsCodeApi();

export function send(message: FromView): void {
  editor.postMessage(message);
}

export function listen(receive: (message: ToView) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToView>) => receive(data));
}

export function remembered(): Choices {
  return { wholeNetwork: false, tab: 'conflicts', ...editor.getState() };
}

export function remember(choices: Partial<Choices>): void {
  editor.setState({ ...remembered(), ...choices });
}
