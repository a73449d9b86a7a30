/** Checks the workspace in the background, in slices short enough that no keystroke waits for it. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Publisher } from './diagnostics.js';
import type { Session } from './session.js';
import { Status } from './status.js';

const DEBOUNCE_MS = 80;
const SLICE_MS = 2;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;
/** The connection takes a turn of the event loop for each of reading, decoding, handling and writing a message. */
const TURNS_PER_PAUSE = 8;

/** Long enough for an edit and a request to be answered, which would else wait for a slice at each of their turns. */
async function giveWay(): Promise<void> {
  for (let turn = 0; turn < TURNS_PER_PAUSE; turn++) await nextTurn();
}

export class BackgroundChecker {
  readonly #publisher: Publisher;
  readonly #status: Status;
  readonly #loggedErrors = new Set<string>();
  readonly #waiting: (() => void)[] = [];
  #timer: NodeJS.Timeout | undefined;
  #retry: NodeJS.Timeout | undefined;
  #retryDelay = FIRST_RETRY_MS;
  #run = 0;
  #scheduledVersion: string | undefined;
  #checkedVersion: string | undefined;
  /** The file that was edited last is the one that the user is looking at. */
  #focus: string | undefined;

  constructor(
    private readonly session: Session,
    private readonly hooks: { readonly onBeanFiles: () => void; readonly onChecked: () => void },
  ) {
    this.#publisher = new Publisher(session);
    this.#status = new Status(session);
  }

  /** Call it after anything that may have changed a result. */
  schedule(focus?: string): void {
    this.#focus = focus ?? this.#focus;
    if (this.#scheduledVersion === this.session.service.version) return;
    this.#scheduledVersion = this.session.service.version;
    clearTimeout(this.#timer);
    const run = ++this.#run;
    this.#timer = setTimeout(() => void this.#check(run), DEBOUNCE_MS);
  }

  /** Resolves when the workspace is checked. What decorates the text waits for it, and then finds its answer ready. */
  settled(): Promise<void> {
    if (this.#checkedVersion === this.session.service.version) return Promise.resolve();
    if (this.#scheduledVersion !== this.session.service.version) this.schedule();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  stop(): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#retry);
    this.#run++;
  }

  async #check(run: number): Promise<void> {
    const { service } = this.session;
    try {
      if (service.hasBeanFiles()) {
        this.#status.begin();
        this.hooks.onBeanFiles();
        // Lets the news reach the client before the compiler blocks us.
        await nextTurn();
      }
      while (run === this.#run && !(await this.#checkOnce(run)));
    } catch (error) {
      this.#log('Checking the workspace', error);
    }
    if (run !== this.#run) return;
    this.#checkedVersion = this.#scheduledVersion = service.version;
    this.#status.end();
    this.#planRetry();
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.hooks.onChecked();
  }

  async #checkOnce(run: number): Promise<boolean> {
    const { service } = this.session;
    const open = [...service.workspace.files.buffers.keys()];
    const work = service.checkAll([...open.filter((path) => path === this.#focus), ...open]);
    const reported = new Set<string>();
    for (let deadline = performance.now() + SLICE_MS; run === this.#run;) {
      const { done, value } = work.next();
      if (done) {
        if (value) this.#publisher.withdrawAllBut(reported);
        return value;
      }
      if (value) {
        reported.add(value.path);
        this.#publisher.publish(value.path, value.diagnostics);
        this.#status.report(value.path);
        if (value.internalError) this.#log(`Checking ${value.path}`, value.internalError);
      }
      if (performance.now() < deadline) continue;
      await giveWay();
      deadline = performance.now() + SLICE_MS;
    }
    return false;
  }

  #planRetry(): void {
    const { service } = this.session;
    clearTimeout(this.#retry);
    if (service.compilerFailure === undefined) this.#retryDelay = FIRST_RETRY_MS;
    else {
      this.#retry = setTimeout(() => {
        this.#retryDelay = Math.min(this.#retryDelay * 2, LAST_RETRY_MS);
        service.retryCompiler();
        this.schedule();
      }, this.#retryDelay);
    }
  }

  #log(activity: string, error: unknown): void {
    const message = `${activity} met an internal error: ${error instanceof Error ? error.stack : String(error)}`;
    const key = `${activity} ${String(error)}`;
    if (!this.#loggedErrors.has(key)) this.session.connection.console.error(message);
    this.#loggedErrors.add(key);
  }
}
