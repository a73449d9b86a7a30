/** Tells the user of loading and of failure, each once. */
import { MessageType, ShowMessageNotification, type WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import { fileNameOf } from '../base/paths.js';
import { STATUS_NOTIFICATION, type StatusParams } from './protocol.js';
import type { Session } from './session.js';

export class Status {
  #last: StatusParams | undefined;
  #progress: Promise<WorkDoneProgressServerReporter | undefined> | undefined;

  constructor(private readonly session: Session) {}

  /** Only the first check of a workspace is announced. */
  begin(): void {
    if (this.#last) return;
    this.#send({ state: 'loading' });
    this.#progress = this.session.connection.window.createWorkDoneProgress().then(
      (progress) => {
        progress.begin('Beanlens', undefined, 'Checking bean files');
        return progress;
      },
      () => undefined,
    );
  }

  report(path: string): void {
    void this.#progress?.then((progress) => progress?.report(fileNameOf(path)));
  }

  end(): void {
    const { service, connection } = this.session;
    void this.#progress?.then((progress) => progress?.done());
    this.#progress = undefined;
    const [config] = service.brokenConfigs();
    const cause = service.compilerFailure ?? (config && `${config} cannot be read`);
    if (cause === undefined) {
      if (this.#last && this.#last.state !== 'ready') this.#send({ state: 'ready' });
    } else if (this.#last?.state !== 'failed') {
      const message = `${cause}. Beanlens checks no classes until that is resolved, and then resumes by itself.`;
      this.#send({ state: 'failed', message });
      connection.console.error(message);
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }
  }

  #send(status: StatusParams): void {
    this.#last = status;
    void this.session.connection.sendNotification(STATUS_NOTIFICATION, status);
  }
}
