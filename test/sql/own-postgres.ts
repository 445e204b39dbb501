import { beforeAll, onTestFinished } from "vitest";
import { POSTGRES_DRIVERS } from "./drivers/index.js";
import { startPostgres, type Server } from "./server.js";

/** Runs a server for the tests of one file. `connect` gives a test an empty database there. */
export function ownPostgres() {
  let server: Server;
  beforeAll(() => {
    server = startPostgres();
    return server.stop;
  });
  return {
    connection: () => server.connection,
    async connect(driver = POSTGRES_DRIVERS.pg) {
      const engine = driver(server.connection);
      onTestFinished(async () => void (await engine.close()));
      await engine.exec("DROP SCHEMA public CASCADE");
      await engine.exec("CREATE SCHEMA public");
      return engine;
    },
  };
}
