/** Compiles for the editor, and shows which generated modules are out of date. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CodeActionKind, LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import type { CodeAction, CodeActionParams } from 'vscode-languageserver/node';
import { folderOf, foldersUpFrom, joinPath, relativePath } from '../../base/paths.js';
import { attemptCompile, deliver, isModuleName, type Plan } from '../../service/compilation.js';
import { GeneratedModules } from '../../service/generated-modules.js';
import { Publisher } from '../diagnostics.js';
import { COMPILE_PLANS_REQUEST, COMPILE_REQUEST, RECOMPILE_COMMAND, STALE_MODULE_CODE } from '../protocol.js';
import type { CompilePlan, CompilePlans, CompileResult } from '../protocol.js';
import type { Session } from '../session.js';
import { pathOf } from '../uris.js';

const SHORTEST_PAUSE_MS = 300;
/** A comparison compiles, and holds up keystrokes meanwhile. So it waits for a pause this much longer than itself. */
const PAUSE_PER_COST = 10;
const LONGEST_PAUSE_MS = 10_000;

const failure = (message: string): CompileResult => ({ result: 'failed', message, causes: [] });

export class Compiling {
  readonly #modules: GeneratedModules;
  readonly #publisher: Publisher;
  #timer: NodeJS.Timeout | undefined;
  #pause = SHORTEST_PAUSE_MS;
  #isSaveDue = false;

  constructor(
    private readonly session: Session,
    private readonly onWritten: (paths: readonly string[]) => void,
  ) {
    const { connection, service, uris } = session;
    this.#modules = new GeneratedModules(service);
    this.#publisher = new Publisher(session);

    connection.onRequest(COMPILE_PLANS_REQUEST, ({ uri }: { uri?: string }): CompilePlans => {
      const { plans, areNew } = service.ask(() => this.#modules.plansFor(uri === undefined ? undefined : pathOf(uri)));
      return {
        areNew,
        plans: plans.map(({ files, out }) => ({ files: files.map((file) => uris.uriOf(file)), out: uris.uriOf(out) })),
      };
    });
    connection.onRequest(COMPILE_REQUEST, (plan: CompilePlan): CompileResult => {
      const [files, out] = [plan.files.flatMap((uri) => pathOf(uri) ?? []), pathOf(plan.out)];
      if (out === undefined || !isModuleName(out)) return failure('The module must be a .ts, .mts or .cts file.');
      return files.length > 0 ? this.#compile({ files, out }) : failure('There is no bean file to compile.');
    });
    connection.onExecuteCommand(({ arguments: [uri] = [] }) => {
      const plan = service.ask(() => this.#modules.planOf(pathOf(String(uri)) ?? ''));
      const { result, message } = plan ? this.#compile(plan) : failure('Beanlens has not generated this file.');
      if (result === 'failed') throw new ResponseError(LSPErrorCodes.RequestFailed, message);
    });
  }

  fixesFor({ textDocument: { uri }, context }: CodeActionParams): CodeAction[] {
    const diagnostics = context.diagnostics.filter(({ code }) => code === STALE_MODULE_CODE);
    const isWanted = context.only?.some((kind) => CodeActionKind.QuickFix.startsWith(kind)) ?? true;
    const title = 'Compile this module again';
    const command = { title, command: RECOMPILE_COMMAND, arguments: [uri] };
    return isWanted && diagnostics.length > 0
      ? [{ title, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics, command }]
      : [];
  }

  noteDiskChanges(paths: readonly string[]): void {
    this.#modules.noteDiskChanges(paths);
    // A module that is open, or that no class imports, changes on disk without a check to follow.
    if (paths.some(isModuleName)) this.compareSoon();
  }

  noteSave(): void {
    this.#isSaveDue = this.session.settings.compilesOnSave;
    if (this.#isSaveDue) this.compareSoon();
  }

  /** Call it after each check. */
  compareSoon(): void {
    this.stop();
    const { version } = this.session.service;
    const compare = (): void =>
      void this.#compare(version).catch((error: unknown) =>
        this.session.connection.console.error(`Comparing the generated modules failed: ${String(error)}`),
      );
    this.#timer = setTimeout(compare, this.#isSaveDue ? 0 : this.#pause);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #compare(version: string): Promise<void> {
    const { service } = this.session;
    const timer = this.#timer;
    // The check that follows a change calls again.
    const isOvertaken = (): boolean => service.version !== version || this.#timer !== timer;
    if (isOvertaken()) return;
    const started = performance.now();
    const plans = service.ask(() => this.#modules.existing());
    if (this.#isSaveDue) {
      this.#isSaveDue = false;
      for (const plan of plans) this.#logFailure(this.#compile(plan));
    }
    for (const plan of plans) {
      if (isOvertaken()) return;
      this.#publisher.publish(
        plan.out,
        service.ask(() => this.#modules.diagnosticsOf(plan)),
      );
      await nextTurn();
    }
    if (!isOvertaken()) this.#publisher.withdrawAllBut(new Set(plans.map(({ out }) => out)));
    const wanted = (performance.now() - started) * PAUSE_PER_COST;
    this.#pause = Math.min(LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, wanted));
  }

  #logFailure({ result, message }: CompileResult): void {
    if (result === 'failed') this.session.connection.console.warn(message);
  }

  #compile(plan: Plan): CompileResult {
    const { session } = this;
    const { workspace } = session.service;
    const { out } = plan;
    const { root } = workspace.projectOf(plan.files[0] ?? out);
    const shown = (path: string): string => relativePath(root, path);
    const { code, obstacle, diagnostics, refusals } = session.service.ask(() =>
      attemptCompile(session.service, plan, shown),
    );
    if (code === undefined) {
      const causes = [...diagnostics.filter(({ severity }) => severity === 'error'), ...refusals];
      return {
        ...failure(obstacle ?? `${shown(out)} was not written. ${causes[0]?.message}`),
        causes: causes.map((cause) => ({ message: cause.message, location: session.locationOf(cause) })),
      };
    }
    const delivery = deliver(out, code, false, shown);
    if (delivery.result === 'failed') return failure(delivery.message);
    this.#modules.noteWritten(out);
    this.#publisher.publish(out, []);
    if (delivery.result === 'written') this.onWritten([out]);
    // Editors do not watch node_modules, so only the disk knows.
    const hasRuntime = [...foldersUpFrom(folderOf(out))].some((folder) =>
      ['node_modules/beanlens', '.pnp.cjs'].some((name) => workspace.files.host.realPath(joinPath(folder, name))),
    );
    return { ...delivery, causes: [], lacksRuntime: hasRuntime ? undefined : session.uris.uriOf(root) };
  }
}
