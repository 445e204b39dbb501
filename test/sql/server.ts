/** Database servers of one's own, each in a temporary folder, on a socket there and no port. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

const VERSIONS = "/usr/lib/postgresql";
const AS_ROOT = process.getuid?.() === 0;
const NOBODY = 65534;

function findPrograms(): string | undefined {
  return (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .filter((version) => Number(version) >= 15)
    .map((version) => path.join(VERSIONS, version, "bin"))
    .find((folder) => existsSync(path.join(folder, "initdb")));
}

function installPrograms(): string {
  for (const args of ["update -qq", "install -y -qq postgresql"]) {
    const command = `env DEBIAN_FRONTEND=noninteractive apt-get ${args}`;
    const [program = "", ...rest] = `${AS_ROOT ? "" : "sudo "}${command}`.split(
      " ",
    );
    execFileSync(program, rest, { stdio: "inherit" });
  }
  const folder = findPrograms();
  if (folder === undefined)
    throw new Error(`No PostgreSQL 15 or later is in ${VERSIONS}.`);
  return folder;
}

export interface Server {
  /** What every driver takes. `host` is the socket's folder. */
  readonly connection: {
    host: string;
    port: number;
    user: string;
    database: string;
  };
  stop(): void;
}

/** Debian's. Its default collation is American English, and its time zone is not UTC. */
export function startPostgres(): Server {
  const programs = findPrograms() ?? installPrograms();
  const folder = mkdtempSync(path.join(tmpdir(), "keygen-pg-"));
  // It refuses to run as root.
  if (AS_ROOT) chownSync(folder, NOBODY, NOBODY);
  const run = (program: string, ...args: string[]) =>
    execFileSync(path.join(programs, program), ["-D", "data", ...args], {
      cwd: folder,
      stdio: "pipe",
      ...(AS_ROOT && { uid: NOBODY, gid: NOBODY }),
    });
  const remove = () => rmSync(folder, { recursive: true });
  try {
    const locale = "--locale=C --locale-provider=icu --icu-locale=en-US";
    run(
      "initdb",
      ...`-U keygen -A trust -E UTF8 --no-sync ${locale}`.split(" "),
    );
    const settings = `-k ${folder} -p 5432 -c listen_addresses= -c fsync=off -c autovacuum=off -c TimeZone=Asia/Kathmandu`;
    run("pg_ctl", "-w", "-l", "log", "-o", settings, "start");
  } catch (error) {
    remove();
    throw error;
  }
  return {
    connection: {
      host: folder,
      port: 5432,
      user: "keygen",
      database: "postgres",
    },
    stop() {
      run("pg_ctl", "-w", "-m", "immediate", "stop");
      remove();
    },
  };
}

/** The oldest release that the manual claims, and the newest. */
export const MYSQL_VERSIONS = ["8.4", "9.6"];

export interface MysqlServer {
  /** Its database `mysql` is the only one at first. */
  readonly connection: { socketPath: string; user: string };
  stop(): Promise<void>;
}

/** conda-forge's, installed on first use. Its time zone is not UTC. */
export async function startMysql(version: string): Promise<MysqlServer> {
  const prefix = path.join(tmpdir(), `keygen-mysql-${version}`);
  const program = path.join(prefix, "bin/mysqld");
  if (!existsSync(program)) {
    const create = `create -y -q -c conda-forge mysql-server=${version} -p`;
    execFileSync("micromamba", [...create.split(" "), prefix]);
  }
  const folder = mkdtempSync(path.join(tmpdir(), "keygen-my-"));
  const socketPath = path.join(folder, "socket");
  const settings = [
    "--no-defaults",
    `--datadir=${path.join(folder, "data")}`,
    ...(AS_ROOT ? ["--user=root"] : []),
    "--innodb-flush-method=nosync",
    "--innodb-doublewrite=off",
  ];
  execFileSync(program, [...settings, "--initialize-insecure"], {
    stdio: "pipe",
  });
  const options = `--skip-networking --mysqlx=off --skip-log-bin --default-time-zone=+05:45 --innodb-flush-log-at-trx-commit=0`;
  const child = spawn(
    program,
    [...settings, `--socket=${socketPath}`, ...options.split(" ")],
    { stdio: ["ignore", "ignore", "pipe"] },
  );
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  };
  while (!log.includes("ready for connections")) {
    if (child.exitCode !== null) {
      await stop();
      throw new Error(`MySQL did not start:\n${log}`);
    }
    await setTimeout(100);
  }
  return { connection: { socketPath, user: "root" }, stop };
}
