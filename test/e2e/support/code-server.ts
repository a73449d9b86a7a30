/** Starts VS Code with a new profile and the packaged extension, and opens it in Chromium. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { hostTarget } from '../../../scripts/lib/targets.js';
import { vsixPath } from '../../../scripts/lib/vsix.js';
import { PATIENCE_MS } from './eventually.js';
import { makeTemporaryFolder, removeFolder, writeFiles } from './folders.js';
import { installVsCode } from './install-vscode.js';
import { findOnPath, run } from './processes.js';

export interface LaunchOptions {
  /** The workspace. It is copied, so tests are free to change it. */
  readonly folder: string;
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Folders of unpacked extensions to run beside ours. */
  readonly extensions?: readonly string[];
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly pixelRatio?: number;
}

export interface RunningVsCode {
  readonly page: Page;
  readonly workspace: string;
  /** The process that all of VS Code's own descend from. */
  readonly pid: number | undefined;
  close(): Promise<void>;
}

const QUIET_PROFILE = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Where the system allows it, VS Code and its browser get a network of their own, with nothing but loopback. */
const ISOLATED = ['unshare', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
const canIsolate = (): boolean => spawnSync('env', [...ISOLATED, 'true']).status === 0;

function addressOf(server: ChildProcess): Promise<string> {
  let log = '';
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      log += chunk.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) resolve(address);
    };
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    server.on('exit', (code) => reject(new Error(`code-server exited with ${code}:\n${log}`)));
  });
}

function launchBrowser(home: string, networkOf: ChildProcess | undefined): Promise<Browser> {
  const executablePath = path.join(home, 'chromium.sh');
  const enter = networkOf ? `nsenter --net --target ${networkOf.pid}` : '';
  writeFileSync(executablePath, `#!/bin/sh\nexec ${enter} "${findOnPath('chromium')}" "$@"\n`, { mode: 0o755 });
  const offline = ['--no-proxy-server', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...offline] });
}

export async function launchVsCode(options: LaunchOptions): Promise<RunningVsCode> {
  const { node, entry } = installVsCode();
  const home = makeTemporaryFolder();
  const workspace = path.join(home, path.basename(options.folder));
  const [data, extensions] = [path.join(home, 'data'), path.join(home, 'extensions')];
  cpSync(options.folder, workspace, { recursive: true });
  writeFiles(data, { 'User/settings.json': JSON.stringify({ ...QUIET_PROFILE, ...options.settings }) });
  for (const extension of options.extensions ?? []) {
    cpSync(extension, path.join(extensions, path.basename(extension)), { recursive: true });
  }

  const password = randomUUID();
  const env = { PATH: process.env.PATH, HOME: home, PASSWORD: password, EXTENSIONS_GALLERY: '{}' };
  const codeServer = [entry, '--user-data-dir', data, '--extensions-dir', extensions, '--disable-telemetry'];
  run(node, [...codeServer, '--install-extension', vsixPath(hostTarget())], { env });

  const isolated = canIsolate();
  const serving = [
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-update-check',
    '--disable-proxy',
    '--disable-workspace-trust',
  ];
  const server = spawn('env', [...(isolated ? ISOLATED : []), node, ...codeServer, ...serving], {
    env,
    detached: true,
  });
  const stopServer = (): void => {
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', stopServer);

  let browser: Browser | undefined;
  const close = async (): Promise<void> => {
    await browser?.close();
    process.off('exit', stopServer);
    stopServer();
    removeFolder(home);
  };

  try {
    const address = await addressOf(server);
    browser = await launchBrowser(home, isolated ? server : undefined);
    const { viewport = { width: 1280, height: 800 }, pixelRatio = 1 } = options;
    const page = await browser.newPage({ viewport, deviceScaleFactor: pixelRatio, locale: 'en-US' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(`${address}/?${new URLSearchParams({ folder: workspace }).toString()}`);
    await page.locator('input[type=password]').fill(password);
    await page.keyboard.press('Enter');
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return { page, workspace, pid: server.pid, close };
  } catch (error) {
    await close();
    throw error;
  }
}
