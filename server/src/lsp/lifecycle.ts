// What the specification asks of a server before `initialize` and after `shutdown`, which the library leaves out.
import { ErrorCodes, Message, ResponseError, type Connection, type MessageStrategy } from 'vscode-languageserver';

const REFUSE = 'pagingLicence/refuse';

/** Give `messageStrategy` to the connection, and then the connection to `serve`. */
export function lifecycle(): { messageStrategy: MessageStrategy; serve: (connection: Connection) => void } {
  let stage: 'new' | 'running' | 'shut down' = 'new';

  function admitted(message: Message): Message | undefined {
    if (Message.isNotification(message)) return stage === 'running' || message.method === 'exit' ? message : undefined;
    if (!Message.isRequest(message)) return message;
    const starts = message.method === 'initialize';
    if (stage === 'shut down' || starts !== (stage === 'new'))
      return { ...message, method: REFUSE, params: { stage } } as Message;
    stage = message.method === 'shutdown' ? 'shut down' : 'running';
    return message;
  }

  return {
    messageStrategy: {
      handleMessage(message, next) {
        const passed = admitted(message);
        return passed && next(passed);
      },
    },
    serve: (connection) =>
      connection.onRequest(REFUSE, (then: { stage: typeof stage }) =>
        then.stage === 'new'
          ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialised.')
          : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${then.stage}.`),
      ),
  };
}
